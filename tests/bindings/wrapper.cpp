// The C++ wrapper's results, errors and ownership. Its argument is the path of paste.json. It prints "done" and nothing else.
#include <array>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <span>

#include <viscosity_kernel.hpp>

#define CHECK(...) ((__VA_ARGS__) ? 0 : std::printf("line %d: %s\n", __LINE__, #__VA_ARGS__))
#define REFUSED(status, words, ...) CHECK(refused(status, words, [&] { __VA_ARGS__; }))

template <class Action>
static bool refused(int status, const char *words, Action action)
{
    try {
        action();
    } catch (const visc::error &error) {
        return error.status() == status && std::string(error.what()).find(words) != std::string::npos;
    }
    return false;
}

static const char *const melt_text = R"({"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20786},
    "shear": {"law": "cross", "lambda": 0.8, "m": 0.6}})";
static const char *const slurry_text = R"({"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20786},
    "solidFraction": {"law": "field"}, "slurry": {"law": "krieger-dougherty", "fsMax": 0.8, "intrinsic": 2.5},
    "shear": {"law": "cross", "lambda": 0.8, "m": 0.6}, "limits": {"etaMax": 1e9}, "density": 2400})";

static double exact(double temperature, double rate, double solid = 0)
{
    return 2 * std::exp(20786 / 8.314462618 * (1 / temperature - 1 / 900.0)) * std::pow(1 - solid / 0.8, -2) / (1 + std::pow(0.8 * rate, 0.6));
}

template <class T>
static bool near(T value, double expected)
{
    return std::abs(value / expected - 1) < (sizeof(T) == sizeof(float) ? 2e-5 : 1e-13);
}

template <class T>
static void containers_and_pointers(const visc::model &melt)
{
    const std::array<T, 3> temperature = {900, 0, 1000};
    const T rate[] = {1, 2, 3};
    std::vector<T> viscosity(3), none;
    const visc::report bad = melt.evaluate(temperature, rate, viscosity);
    CHECK(bad.bad_cells == 1 && bad.first_bad_cell == 1 && bad.message.find("temperature") != std::string::npos);
    CHECK(near(viscosity[0], exact(900, 1)) && std::isnan(viscosity[1]) && near(viscosity[2], exact(1000, 3)));

    T in_place = 950;
    const visc::report good = melt.evaluate({&in_place, 1}, {rate, 1}, {&in_place, 1});
    CHECK(near(in_place, exact(950, 1)) && good.bad_cells == 0 && good.first_bad_cell == -1 && good.message.empty());
    CHECK(melt.evaluate(none, none, none).bad_cells == 0);

    std::vector<T> untouched(2, 7);
    const std::span<T> span(untouched);
    REFUSED(VISC_INVALID_ARGUMENT, "temperature has 3 values, but the 2 cells", melt.evaluate(temperature, rate, span));
    REFUSED(VISC_INVALID_ARGUMENT, "temperature has 3 values, but the 0 cells", melt.evaluate(temperature, rate, none));
    REFUSED(VISC_INVALID_ARGUMENT, "shear rate array is missing", melt.evaluate(span, {}, span));
    CHECK(untouched == std::vector<T>(2, 7));
}

// Each array has a stride of its own, so that one passed in another's place shows.
template <class T>
static void every_field(const visc::model &slurry)
{
    T t[2][2] = {{900}, {1000}}, gradient[2][10] = {{0, 1}, {0, 5}}, liquid[2][3] = {{1}, {0.75}};
    T nu[2][4], stress[2][5], by_rate[2][6], by_t[2][7], by_solid[2][8];
    visc::fields<T> fields;
    REFUSED(VISC_INVALID_ARGUMENT, "viscosity array is missing", slurry.evaluate(fields));
    fields.temperature = {*t, 2, sizeof *t};
    fields.velocity_gradient = {*gradient, 2, sizeof *gradient};
    fields.liquid_fraction = {*liquid, 2, sizeof *liquid};
    fields.viscosity = {*nu, 2, sizeof *nu};
    fields.stress = {*stress, 2, sizeof *stress};
    fields.derivative_by_shear_rate = {*by_rate, 2, sizeof *by_rate};
    fields.derivative_by_temperature = {*by_t, 2, sizeof *by_t};
    fields.derivative_by_solid_fraction = {*by_solid, 2, sizeof *by_solid};
    fields.kinematic = true;

    visc::engine first(2), second = std::move(first);
    REFUSED(VISC_INVALID_ARGUMENT, "moved from", slurry.evaluate(fields, first));
    CHECK(slurry.evaluate(fields, second).bad_cells == 0);
    const double expected = exact(1000, 5, 0.25) / 2400, thinning = std::pow(4, 0.6);
    CHECK(near(*nu[1], expected) && near(*stress[1], 5 * expected));
    CHECK(near(*by_rate[1], -expected * 0.6 * thinning / (1 + thinning) / 5));
    CHECK(near(*by_t[1], -expected * 20786 / 8.314462618 / 1e6) && near(*by_solid[1], expected * 2 / 0.55));

    fields.velocity_gradient = gradient[0];
    REFUSED(VISC_INVALID_ARGUMENT, "velocity_gradient has 10 values, but the 2 cells of viscosity need 18", slurry.evaluate(fields));
}

// In paste.json. The strides differ, so that one array passed in another's place shows.
template <class T>
static void named_arrays(const visc::model &paste)
{
    const std::vector<T> temperature = {990, 900}, rate = {1, 5}, pressure = {0, 5e7};
    T cure[2][2] = {{0}, {0.5}}, structure[2][3] = {{1}, {0.75}}, drag[2][4];
    std::vector<T> viscosity(2), solid(2), three(3);
    visc::fields<T> fields{temperature, rate, {}, {}, {}, viscosity, {}, {}, {}, {}, false};
    fields.inputs = {{"pressure", pressure}, {"cure", {*cure, 2, sizeof *cure}}, {"structure", {*structure, 2, sizeof *structure}}};
    fields.outputs = {{"drag", {*drag, 2, sizeof *drag}}, {"advanced_structure", {*structure, 2, sizeof *structure}}};
    fields.outputs.push_back({"solidFraction", solid});
    fields.time_step = 0.25;
    CHECK(paste.evaluate(fields).bad_cells == 0);
    const double relaxation = 0.5 + 0.2 * 5, settled = 0.5 / relaxation;
    const double advanced = settled + (0.75 - settled) * std::exp(-relaxation * 0.25);
    CHECK(near(*structure[1], advanced) && near(viscosity[1], 2 * std::exp(2e-8 * 5e7) * (1 + 3 * advanced) * std::exp(2 * 0.5)));
    CHECK(near(solid[1], 0.5) && near(*drag[1], 1e5 * 0.25 / (0.125 + 1e-3)));

    fields.outputs = {{"drag", three}};
    REFUSED(VISC_INVALID_ARGUMENT, "drag has 3 values, but the 2 cells", paste.evaluate(fields));
    fields.outputs = {{"drag", {}}};
    REFUSED(VISC_INVALID_ARGUMENT, "drag array is named, but has no values", paste.evaluate(fields));
    fields.outputs = {{"dreg", solid}};
    REFUSED(VISC_INVALID_ARGUMENT, "did you mean 'drag'", paste.evaluate(fields));
    fields.outputs = {{std::string("drag\0x", 6), solid}};
    REFUSED(VISC_INVALID_ARGUMENT, "NUL", paste.evaluate(fields));
}

static void quantities(const visc::model &paste)
{
    const std::vector<visc::quantity> listed = paste.quantities();
    CHECK(listed.front().name == "temperature" && listed.front().unit == "K" && listed.front().role == VISC_ROLE_NEEDED_INPUT);
    CHECK(listed.back().name == "derivative_by_cure" && listed.back().role == VISC_ROLE_OUTPUT);
    REFUSED(VISC_INVALID_ARGUMENT, "pressure", paste.evaluate_cell(900, 1));
}

int main(int, char **arguments)
{
    std::ofstream("melt.json") << melt_text;
    const visc::model melt = visc::model::load("melt.json"), slurry = visc::model::parse(slurry_text);
    CHECK(melt.needs_temperature() && melt.needs_shear_rate() && !melt.needs_solid_fraction() && !melt.has_density());
    CHECK(slurry.needs_solid_fraction() && slurry.has_density());
    containers_and_pointers<double>(melt);
    containers_and_pointers<float>(melt);
    every_field<double>(slurry);
    every_field<float>(slurry);

    const visc::model paste = visc::model::load(arguments[1]);
    named_arrays<double>(paste);
    named_arrays<float>(paste);
    quantities(paste);

    CHECK(near(slurry.evaluate_cell(950, 2, 0.3), exact(950, 2, 0.3)) && std::isnan(melt.evaluate_cell(950, -2)));
    REFUSED(VISC_INVALID_ARGUMENT, "solid fraction is missing", slurry.evaluate_cell(950, 2));

    CHECK(melt.findings().empty() && melt.findings(20, 80, 1).at(0).kind == VISC_FINDING_LOOKS_LIKE_CELSIUS);
    REFUSED(VISC_INVALID_ARGUMENT, "rising order", melt.findings(1100, 850, 1));

    REFUSED(VISC_INVALID_MODEL, "sheer", visc::model::parse(R"({"sheer": {}})"));
    REFUSED(VISC_INVALID_MODEL, "absent.json", visc::model::load("absent.json"));
    REFUSED(VISC_INVALID_ARGUMENT, "NUL", visc::model::load(std::string("melt.json\0x", 11)));
    REFUSED(VISC_INVALID_ARGUMENT, "device", visc::engine(1, VISC_BACKEND_CPU, "gpu"));

    visc::model survivor = slurry;
    {
        const visc::model original = visc::model::parse(melt_text);
        survivor = original;
    }
    CHECK(near(survivor.evaluate_cell(950, 2), exact(950, 2)));

    // Kept alive, these would overfill the library's heap.
    for (int i = 0; i < 1500; i++) {
        CHECK(near(visc::model::parse(melt_text).evaluate_cell(950, 2), exact(950, 2)));
    }
    std::puts("done");
}
