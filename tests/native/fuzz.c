/* Seeded wrong and extreme models, through to one evaluation. VISC_TEST_MODELS sets how many are drawn. */
#include "host.h"

#define PICK(list) list[(int)uniform(0, LENGTH(list))]

static char text[3 << 20];

static const char *const seeds[] = {
    MELT,
    "{\"material\": \"A356\", \"slurry\": {\"law\": \"krieger-dougherty\", \"fsMax\": 0.62}, \"limits\": {\"etaMax\": 1e5, \"TMin\": 300}}",
    "{\"temperature\": {\"law\": \"estimate\", \"method\": \"hirai\", \"composition\": {\"Al\": \"bal\", \"Cu\": 30}, \"liquidus\": 860}}",
    "{\"temperature\": {\"law\": \"estimate\", \"method\": \"kozlov\", \"composition\": {\"Al\": 70, \"Cu\": 30}, \"basis\": \"mole\"}}",
    "{\"temperature\": {\"law\": \"table\", \"T\": [720, 900], \"eta\": [6e-3, 2e-3]}, \"shear\": {\"law\": \"carreau\", \"lambda\": 0.5,"
    " \"n\": {\"T\": [720, 1100], \"values\": [0.3, 0.9]}}}",
    "{" ARRHENIUS ", \"solidFraction\": {\"law\": \"linear\", \"liquidus\": 887, \"solidus\": 840}, \"shear\": {\"law\": \"bingham\","
    " \"tau0\": \"100*fs\", \"m\": 200}, \"limits\": {\"etaMax\": 1e4}, \"density\": \"2400 - 0.3*T\"}",
    "{\"temperature\": {\"law\": \"wlf-pressure\", \"D1\": 4.76e10, \"D2\": 373.15, \"D3\": 0.51e-6, \"A1\": 25.7, \"A2\": 61.06,"
    " \"barus\": 1e-9}, \"inputs\": {\"cure\": {\"unit\": \"kg\", \"range\": [0, 1]}}, \"limits\": {\"etaMax\": 1e9},"
    " \"shear\": {\"law\": \"cross\", \"lambda\": \"0.3 + 2*cure\", \"m\": 0.7}}",
    "{" ARRHENIUS ", \"solidFraction\": {\"law\": \"field\"}, \"drag\": {\"law\": \"carman-kozeny\", \"spacing\": 5e-5, \"q\": 1e-3},"
    " \"slurry\": {\"law\": \"costa\", \"fsStar\": 0.67, \"xi\": 0.01, \"gamma\": 1.6, \"delta\": \"11.4 - structure\"},"
    " \"thixotropy\": {\"law\": \"moore\", \"a\": 0.5, \"b\": 1, \"c\": 0.2, \"d\": 0.8}}",
};
static const char *const numbers[] = {"0", "-0", "1", "2", "0.5", "-1", "100", "1e308", "1e-308", "5e-324", "1e999", "1e39", "1e-46", "2147483648"};
static const char *const tokens[] = {"null", "true", "[]", "{}", "\"\"", "[[1]]", "\"bal\"", "\"T\"", "\"Fe\"", "\"Xx\"", "\"auto\"", "\"cross\"",
                                     "\"formula\"", "\"estimate\"", "\"field\"", "\"Al-7Si\"", "\"\\ud800\"", "\"\\u0000\"", "\xff",
                                     "/*", "(", "^", ",", "\"pressure\"", "\"structure\"", "\"cure\"", "\"inputs\""};

static char *add_formula(char *end, int depth)
{
    static const char *const leaves[] = {"T", "gammaDot", "eta0", "aT", "gammaDot", "pressure"};
    static const char *const operators[] = {"+", "-", "*", "/", "^"};
    static const char *const unary[] = {"exp(", "log(", "log10(", "sqrt(", "asinh(", "tanh(", "abs(", "-("}, *const binary[] = {"min(", "max(", "pow("};
    const double choice = uniform(0, 1);
    if (depth == 0 || choice < 0.1) {
        return stpcpy(end, uniform(0, 1) < 0.6 ? PICK(leaves) : PICK(numbers));
    }
    end = add_formula(stpcpy(end, choice < 0.4 ? PICK(unary) : choice < 0.55 ? PICK(binary) : "("), depth - 1);
    return stpcpy(choice < 0.4 ? end : add_formula(stpcpy(end, choice < 0.55 ? "," : PICK(operators)), depth - 1), ")");
}

/* Replaces a number, a string or a few bytes. */
static void mutate(void)
{
    const double choice = uniform(0, 1);
    char *from = text + (int)uniform(0, strlen(text)), *to = from + strnlen(from, (size_t)uniform(0, 3)), *found;
    if (choice < 0.7 && (found = strpbrk(from, "0123456789"))) {
        to = (from = found) + strspn(found, "0123456789.e-");
    } else if (choice < 0.9 && (found = strstr(from, " \""))) {
        from = found + 1;
        to = strchrnul(from + 1, '"');
        to += *to != '\0';
    }
    const char *piece = choice < 0.6 ? PICK(numbers) : PICK(tokens);
    memmove(from + strlen(piece), to, strlen(to) + 1);
    memcpy(from, piece, strlen(piece));
}

static void give_input(listed_cells *cells, const char *name, const void *values)
{
    int input = 0;
    while (input < cells->fields.input_count && strcmp(cells->inputs[input].name, name)) {
        input++;
    }
    cells->inputs[input] = (visc_input){name, values, 0};
    cells->fields.input_count += input == cells->fields.input_count;
}

/* Gives every input that the model lists, and asks for the viscosity or for every output. */
static void evaluate_listed(const visc_model *model)
{
    static listed_cells cells;
    const uint32_t flags = uniform(0, 1) < 0.3 ? VISC_SINGLE : 0;
    list_cells(&cells, model, flags, 2);
    cells.fields.output_count = uniform(0, 1) < 0.3 ? cells.fields.output_count : 1;

    /* These range more widely, and the stress needs a shear rate even where the model lists none. */
    const visc_fields wide = random_cells(flags, 2);
    give_input(&cells, "shear_rate", wide.shear_rate);
    give_input(&cells, "temperature", wide.temperature);

    const int32_t status = visc_evaluate_fields(NULL, model, &cells.fields, &error);
    CHECK_THAT(status == VISC_OK || status == VISC_BAD_CELLS, "%d %s: %.900s", status, error.message, text);
    for (int output = 0; output < cells.fields.output_count && status == VISC_OK; output++) {
        CHECK_THAT(isfinite(get(flags, cells.outputs[output].values, 0)), "%s is not finite: %.900s", cells.outputs[output].name, text);
    }
    free(cells.structs);
}

/* Whether the text was a model. Any other end than a result or a refusal fails. */
static int survives(void)
{
    visc_model *model;
    int32_t status = visc_model_create(text, &model, &error);
    if (status == VISC_OK) {
        visc_finding finding = {.size = sizeof finding};
        evaluate_listed(model);
        CHECK_THAT(visc_model_finding(model, NULL, 0, &finding, &error) == VISC_OK, "%s: %.900s", error.message, text);
        visc_model_destroy(model);
        return 1;
    }
    CHECK_THAT(status == VISC_INVALID_MODEL && error.message[0], "%d %s: %.900s", status, error.message, text);
    return 0;
}

TEST(drawn_models_are_evaluated_or_refused)
{
    const long count = amount("VISC_TEST_MODELS", 600);
    long valid = 0;
    for (long i = 0; i < count; i++) {
        strcpy(text, PICK(seeds));
        if (i % 3 == 0) {
            char *end = stpcpy(text, "{" ARRHENIUS ", \"limits\": {\"etaMax\": 1e9}, \"shear\": {\"law\": \"formula\", \"eta\": \"eta0+");
            strcpy(add_formula(end, (int)uniform(1, 6)), "\"}}");
        }
        for (int changes = (int)uniform(i % 3 ? 1 : 0, i % 3 ? 3 : 1.3); changes > 0; changes--) {
            mutate();
        }
        valid += survives();
    }
    printf("  %ld of %ld models were valid\n", valid, count);
    CHECK(valid > count / 10 && valid < count);
}

static const char *repeated(const char *start, const char *piece, int count, const char *finish)
{
    char *end = stpcpy(text, start);
    for (int i = 0; i < count; i++) {
        end += sprintf(end, piece, i + 1);
    }
    strcpy(end, finish);
    return text;
}

#define FORMULA "{" ARRHENIUS ", \"shear\": {\"law\": \"formula\", \"eta\": \""

TEST(text_beyond_a_limit_is_refused)
{
    visc_model *model;
    CHECK_STATUS(visc_model_create(repeated("", "  ", 1 << 20, MELT), &model, &error), VISC_INVALID_MODEL, "longer than");
    CHECK_STATUS(visc_model_create(repeated("", "[", 100000, ""), &model, &error), VISC_INVALID_MODEL, "depth");
    CHECK_STATUS(visc_model_create(repeated(FORMULA, "T+", 1000, "T\"}}"), &model, &error), VISC_INVALID_MODEL, "limit is 2000");
    CHECK_STATUS(visc_model_create(repeated(FORMULA, "-", 1000, "T\"}}"), &model, &error), VISC_INVALID_MODEL, "nested");
}

static void *try_the_largest(void *unused)
{
    repeated(FORMULA, "tanh(gammaDot*T^.%d)+", 88, "eta0\"}}");
    CHECK(survives());
    repeated(FORMULA, "tanh(gammaDot*%d)*T+", is_emulated() ? 3 : 95, "eta0\"}}");
    CHECK(survives());
    repeated("{\"material\": \"A356\", \"shear\": {\"law\": \"carreau\", \"lambda\": 1, \"n\": {\"values\": [], \"T\": [", "1,", 520000, "]}}}");
    CHECK(!survives());
    repeated("{\"temperature\": {\"law\": \"estimate\", \"composition\": {", "\"%d\":1,", 100000, "}}}");
    CHECK(!survives());
    return unused;
}

TEST(the_largest_text_within_the_limits_is_survived_on_the_least_stack)
{
    CHECK(!pthread_join(thread_with(NEEDED_KB + 16, try_the_largest, NULL), NULL));
}
