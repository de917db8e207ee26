// ViscosityKernel for C++11 and later. Units, constants and the meaning of each array are those of viscosity_kernel.h.
// Errors throw visc::error, before anything is written. Bad cells do not throw: they get NaN, and are in the report.
#ifndef VISCOSITY_KERNEL_HPP
#define VISCOSITY_KERNEL_HPP

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "viscosity_kernel.h"

namespace visc {

class error : public std::runtime_error {
public:
    error(std::int32_t code, const std::string &message) : std::runtime_error(message), status_(code) {}
    std::int32_t status() const noexcept { return status_; } // VISC_INVALID_MODEL and so on

private:
    std::int32_t status_;
};

struct report {
    std::int64_t bad_cells, first_bad_cell; // without bad cells, 0 and -1
    std::string message;
};

struct finding {
    std::int32_t kind; // VISC_FINDING_
    std::string message;
};

// A value for each cell that a model reads or can give.
struct quantity {
    std::string name, unit;
    std::int32_t role; // VISC_ROLE_
};

// An array that the caller owns, with Width values in each cell.
template <class T, int Width = 1>
class view {
public:
    view() = default;

    // The stride is in bytes from one cell to the next, or 0 where cells are consecutive.
    view(T *first, std::size_t cells, std::ptrdiff_t stride = 0) : data_(first), values_(cells * Width), stride_(stride), given_(true) {}

    template <std::size_t N>
    view(T (&array)[N]) : data_(array), values_(N), given_(true) {}

    // Anything with data() and size(). A temporary does not compile, since it would be gone before the evaluation.
    template <class Container, class = typename std::enable_if<std::is_convertible<decltype(std::declval<Container &>().data()), T *>::value>::type>
    view(Container &container) : data_(container.data()), values_(static_cast<std::size_t>(container.size())), given_(true) {}

    template <class Container, class = decltype(std::declval<Container &>().data())>
    view(const Container &&) = delete;

private:
    friend class model;
    T *data_ = nullptr;
    std::size_t values_ = 0;
    std::ptrdiff_t stride_ = 0;
    bool given_ = false;
};

// An array by the name of its quantity, such as {"pressure", p}. Letter case and underscores do not count.
template <class T>
struct named {
    std::string name;
    view<T> values;
};

// Set the viscosity, the inputs that the model needs, and any other outputs that are wanted.
template <class T>
struct fields {
    static_assert(std::is_same<T, double>::value || std::is_same<T, float>::value, "arrays hold double or float");

    view<const T> temperature, shear_rate, solid_fraction, liquid_fraction;
    view<const T, 9> velocity_gradient;
    view<T> viscosity, stress, derivative_by_shear_rate, derivative_by_temperature, derivative_by_solid_fraction;
    bool kinematic = false;

    // Any of model::quantities() that the members above do not give. With "= {}", braces may leave them out without a warning.
    std::vector<named<const T>> inputs = {};
    std::vector<named<T>> outputs = {};

    // In s. If it is above 0, the input "structure" is advanced first, and every output is that after the step.
    double time_step = 0;
};

namespace detail {

template <class Function, class... Arguments>
visc_error call(Function function, Arguments... arguments)
{
    visc_error outcome;
    const std::int32_t status = function(arguments..., &outcome);
    if (status != VISC_OK && status != VISC_BAD_CELLS) {
        throw error(status, outcome.message);
    }
    return outcome;
}

inline const char *whole(const std::string &text)
{
    if (text.find('\0') != std::string::npos) {
        throw error(VISC_INVALID_ARGUMENT, "the text holds a NUL character");
    }
    return text.c_str();
}

struct destroy {
    void operator()(visc_model *handle) const noexcept { visc_model_destroy(handle); }
    void operator()(visc_engine *handle) const noexcept { visc_engine_destroy(handle); }
};

} // namespace detail

// Where evaluation runs. Calls on one engine take turns.
class engine {
public:
    // A max_threads of 0 takes all that the affinity mask allows, and an empty device is the default one.
    explicit engine(std::int32_t max_threads, std::int32_t backend = VISC_BACKEND_CPU, const std::string &device = "")
    {
        visc_engine_options options = visc_engine_options();
        options.size = sizeof options;
        options.max_threads = max_threads;
        options.backend = backend;
        options.device = device.empty() ? nullptr : detail::whole(device);
        visc_engine *made = nullptr;
        detail::call(visc_engine_create, &options, &made);
        handle_.reset(made);
    }

    std::string description() const
    {
        char text[512];
        detail::call(visc_engine_describe, get(), text, static_cast<std::int64_t>(sizeof text));
        return text;
    }

    // For the C functions. It lives as long as this object.
    visc_engine *get() const
    {
        // To the C functions, NULL would mean the calling thread.
        return handle_ ? handle_.get() : throw error(VISC_INVALID_ARGUMENT, "the engine has been moved from");
    }

private:
    std::unique_ptr<visc_engine, detail::destroy> handle_;
};

// Immutable, so threads may share one. Copies share it too.
class model {
public:
    static model parse(const std::string &json) { return model(visc_model_create, json); }
    static model load(const std::string &path) { return model(visc_model_load, path); }

    bool needs_temperature() const noexcept { return (traits_ & VISC_NEEDS_TEMPERATURE) != 0; }
    bool needs_shear_rate() const noexcept { return (traits_ & VISC_NEEDS_SHEAR_RATE) != 0; }
    bool needs_solid_fraction() const noexcept { return (traits_ & VISC_NEEDS_SOLID_FRACTION) != 0; }
    bool has_density() const noexcept { return (traits_ & VISC_HAS_DENSITY) != 0; }

    // What the model reads and can give, the inputs first.
    std::vector<quantity> quantities() const
    {
        std::vector<quantity> all;
        visc_quantity next = visc_quantity();
        next.size = sizeof next;
        for (std::int32_t index = 0;; index++) {
            detail::call(visc_model_quantity, get(), index, &next);
            if (next.role == VISC_ROLE_NONE) {
                return all;
            }
            all.push_back({next.name, next.unit, next.role});
        }
    }

    // Doubts about the model, around the temperatures that it names or over a range of use.
    std::vector<finding> findings() const { return findings_in(nullptr); }
    std::vector<finding> findings(double lowest_temperature, double highest_temperature, double highest_shear_rate) const
    {
        const visc_range range = {sizeof range, lowest_temperature, highest_temperature, highest_shear_rate};
        return findings_in(&range);
    }

    // Each array is a container or {pointer, cells}, and an input that the model does not need may be {}.
    report evaluate(view<const double> temperature, view<const double> shear_rate, view<double> viscosity) const
    {
        return run(temperature, shear_rate, viscosity);
    }
    report evaluate(view<const float> temperature, view<const float> shear_rate, view<float> viscosity) const
    {
        return run(temperature, shear_rate, viscosity);
    }

    template <class T>
    report evaluate(const fields<T> &arrays) const { return run(arrays, nullptr); }
    template <class T>
    report evaluate(const fields<T> &arrays, engine &where) const { return run(arrays, where.get()); }

    // NaN for a bad cell. A model that needs any other input takes fields.
    double evaluate_cell(double temperature, double shear_rate, double solid_fraction) const
    {
        double viscosity = 0;
        detail::call(visc_evaluate_cell, get(), temperature, shear_rate, solid_fraction, &viscosity);
        return viscosity;
    }
    double evaluate_cell(double temperature, double shear_rate) const
    {
        if (needs_solid_fraction()) {
            throw error(VISC_INVALID_ARGUMENT, "the solid fraction is missing, and this model needs it");
        }
        return evaluate_cell(temperature, shear_rate, 0);
    }

    // For the C functions. It lives as long as this object or a copy.
    const visc_model *get() const noexcept { return handle_.get(); }

private:
    template <class Function>
    model(Function make, const std::string &text)
    {
        visc_model *made = nullptr;
        detail::call(make, detail::whole(text), &made);
        handle_.reset(made, detail::destroy());
        detail::call(visc_model_traits, made, &traits_);
    }

    std::vector<finding> findings_in(const visc_range *range) const
    {
        std::vector<finding> all;
        visc_finding next = visc_finding();
        next.size = sizeof next;
        for (std::int32_t index = 0;; index++) {
            detail::call(visc_model_finding, get(), range, index, &next);
            if (next.kind == VISC_FINDING_NONE) {
                return all;
            }
            all.push_back({next.kind, next.message});
        }
    }

    template <class T, int Width>
    static T *checked(const view<T, Width> &array, const char *name, std::size_t cells, std::int64_t &stride)
    {
        if (array.given_) {
            if (array.values_ != cells * Width) {
                throw error(VISC_INVALID_ARGUMENT, std::string(name) + " has " + std::to_string(array.values_) + " values, but the "
                    + std::to_string(cells) + " cells of viscosity need " + std::to_string(cells * Width));
            }
            stride = array.stride_;
        }
        return array.data_;
    }

    // Raw is visc_input or visc_output. The result points to the names in `arrays`.
    template <class Raw, class T>
    static std::vector<Raw> checked(const std::vector<named<T>> &arrays, std::size_t cells)
    {
        std::vector<Raw> list;
        list.reserve(arrays.size());
        for (const named<T> &array : arrays) {
            Raw raw = Raw();
            raw.name = detail::whole(array.name);
            raw.values = checked(array.values, raw.name, cells, raw.stride);
            list.push_back(raw);
        }
        return list;
    }

    template <class T>
    report run(view<const T> temperature, view<const T> shear_rate, view<T> viscosity) const
    {
        fields<T> arrays;
        arrays.temperature = temperature;
        arrays.shear_rate = shear_rate;
        arrays.viscosity = viscosity;
        return run(arrays, nullptr);
    }

    template <class T>
    report run(const fields<T> &arrays, visc_engine *where) const
    {
        if (!arrays.viscosity.given_) {
            throw error(VISC_INVALID_ARGUMENT, "the viscosity array is missing");
        }
        const std::size_t cells = arrays.viscosity.values_;
        visc_fields raw = visc_fields();
        raw.size = sizeof raw;
        raw.flags = static_cast<std::uint32_t>((std::is_same<T, float>::value ? VISC_SINGLE : 0) | (arrays.kinematic ? VISC_KINEMATIC : 0));
        raw.count = static_cast<std::int64_t>(cells);
#define VISC_PASS(name, stride) raw.name = checked(arrays.name, #name, cells, raw.stride)
        VISC_PASS(temperature, temperature_stride);
        VISC_PASS(shear_rate, shear_stride);
        VISC_PASS(velocity_gradient, shear_stride);
        VISC_PASS(solid_fraction, fraction_stride);
        VISC_PASS(liquid_fraction, fraction_stride);
        VISC_PASS(viscosity, viscosity_stride);
        VISC_PASS(stress, stress_stride);
        VISC_PASS(derivative_by_shear_rate, by_shear_rate_stride);
        VISC_PASS(derivative_by_temperature, by_temperature_stride);
        VISC_PASS(derivative_by_solid_fraction, by_solid_fraction_stride);
#undef VISC_PASS
        const std::vector<visc_input> inputs = checked<visc_input>(arrays.inputs, cells);
        const std::vector<visc_output> outputs = checked<visc_output>(arrays.outputs, cells);
        raw.inputs = inputs.data();
        raw.outputs = outputs.data();
        raw.input_count = static_cast<std::int32_t>(inputs.size());
        raw.output_count = static_cast<std::int32_t>(outputs.size());
        raw.time_step = arrays.time_step;
        const visc_error outcome = detail::call(visc_evaluate_fields, where, get(), &raw);
        return {outcome.bad_cells, outcome.first_bad_cell, outcome.message};
    }

    std::shared_ptr<visc_model> handle_;
    std::uint32_t traits_ = 0;
};

} // namespace visc

#endif
