/* Cells one at a time, and in arrays with strides. Both must get the bits of a plain array. */
#include "melt.h"

typedef struct {
    double temperature, gradient[9], shear_rate, viscosity, stress, untouched;
} cell;

static cell *structs_of(visc_fields plain)
{
    cell *cells = calloc((size_t)plain.count, sizeof *cells);
    for (int64_t i = 0; i < plain.count; i++) {
        const double rate = get(0, plain.shear_rate, i);
        cells[i] = (cell){.temperature = get(0, plain.temperature, i), .gradient = {0, rate}, .shear_rate = rate, .untouched = 7};
    }
    return cells;
}

static visc_fields members_of(cell *cells, int64_t count)
{
    return (visc_fields){.size = sizeof(visc_fields), .count = count, .temperature = &cells->temperature,
                         .shear_rate = &cells->shear_rate, .viscosity = &cells->viscosity, .stress = &cells->stress,
                         .temperature_stride = sizeof(cell), .shear_stride = sizeof(cell), .viscosity_stride = sizeof(cell),
                         .stress_stride = sizeof(cell)};
}

TEST(one_cell_gets_the_bits_of_an_array)
{
    const visc_model *model = model_of(MELT);
    const visc_fields cells = random_cells(0, 5003);
    const double *expected = evaluated(NULL, model, cells);
    for (int64_t i = 0; i < cells.count; i++) {
        double got;
        CHECK_OK(visc_evaluate_cell(model, get(0, cells.temperature, i), get(0, cells.shear_rate, i), NAN, &got, &error));
        CHECK(got == expected[i]);
    }
}

TEST(one_cell_takes_a_solid_fraction_and_reports_a_bad_one)
{
    const visc_model *model = model_of("{\"temperature\": {\"law\": \"constant\", \"eta\": 2}, \"solidFraction\": {\"law\": \"field\"},"
                                       "\"slurry\": {\"law\": \"einstein\"}}");
    double got;
    CHECK_OK(visc_evaluate_cell(model, NAN, -1, 0.04, &got, &error));
    CHECK_CLOSE(got, 2.2L, 1e-13L);
    CHECK_STATUS(visc_evaluate_cell(model, 900, 1, 1.5, &got, &error), VISC_BAD_CELLS, "fraction = 1.5");
    CHECK(isnan(got) && error.bad_cells == 1);
    CHECK_STATUS(visc_evaluate_cell(model, 900, 1, 0, NULL, &error), VISC_INVALID_ARGUMENT, "viscosity is NULL");
}

TEST(members_of_structs_get_the_bits_of_arrays)
{
    const visc_model *model = model_of(MELT);
    const visc_fields plain = random_cells(0, 100003);
    const double *expected = evaluated(NULL, model, plain);
    cell *cells = structs_of(plain);
    visc_fields fields = members_of(cells, plain.count);
    CHECK_OK(visc_evaluate_fields(engine_of(2), model, &fields, &error));
    for (int64_t i = 0; i < plain.count; i++) {
        CHECK(cells[i].viscosity == expected[i] && cells[i].untouched == 7);
        CHECK_CLOSE(cells[i].stress + 1e-300, (long double)expected[i] * cells[i].shear_rate + 1e-300, 1e-15L);
    }

    fields.shear_rate = fields.stress = NULL;
    fields.velocity_gradient = cells->gradient;
    fields.viscosity = &cells->temperature;
    CHECK_OK(visc_evaluate_fields(NULL, model, &fields, &error));
    for (int64_t i = 0; i < plain.count; i++) {
        CHECK_CLOSE(cells[i].temperature, expected[i], 1e-13L);
    }
}

TEST(members_of_structs_get_the_bits_of_arrays_in_every_regime)
{
    const visc_model *model = model_of("{\"material\": \"A356\", \"semiSolid\": true}");
    const visc_fields plain = random_cells(0, 20003);
    for (int64_t i = 0; i < plain.count; i++) {
        set(0, plain.temperature, i, i < 5000 ? 870 : 820 + 0.37 * (double)(i % 301));
    }
    const double *expected = evaluated(NULL, model, plain);
    cell *cells = structs_of(plain);
    visc_fields fields = members_of(cells, plain.count);
    fields.stress = NULL;
    fields.viscosity = &cells->temperature;
    CHECK_OK(visc_evaluate_fields(NULL, model, &fields, &error));
    for (int64_t i = 0; i < plain.count; i++) {
        CHECK(cells[i].temperature == expected[i] && cells[i].viscosity == 0 && cells[i].untouched == 7);
    }
}

TEST(a_strided_bad_cell_is_named_by_its_number)
{
    cell *cells = structs_of(random_cells(0, 1000));
    cells[613].temperature = 0;
    const visc_fields fields = members_of(cells, 1000);
    CHECK_STATUS(visc_evaluate_fields(NULL, model_of(MELT), &fields, &error), VISC_BAD_CELLS, "cell 613");
    CHECK(error.bad_cells == 1 && isnan(cells[613].viscosity) && cells[614].viscosity > 0);
}

TEST(wrong_strides_are_refused_before_anything_is_written)
{
    const visc_model *model = model_of(MELT);
    cell *cells = structs_of(random_cells(0, 100));
    const int64_t wrong[] = {-8, 4, 12, INT64_MAX - 7};
    for (int i = 0; i < LENGTH(wrong); i++) {
        visc_fields fields = members_of(cells, 100);
        fields.temperature_stride = wrong[i];
        CHECK_STATUS(visc_evaluate_fields(NULL, model, &fields, &error), VISC_INVALID_ARGUMENT, "stride");
    }

    visc_fields fields = members_of(cells, 50);
    fields.viscosity_stride = 2 * sizeof(double);
    CHECK_STATUS(visc_evaluate_fields(NULL, model, &fields, &error), VISC_INVALID_ARGUMENT, "overlaps");
    CHECK(cells[0].viscosity == 0);
}
