/* The mesh path, on a row of unequal cells in simple shear, where the Gauss linear gradient is exact. */
#include "quantities.h"

enum { CELLS = 1003, RATE = 5 };

/* The velocities of neighbouring cells differ by a thousandth, so their difference loses digits. */
static const long double gradient_error = 1e-11L;

static int32_t owner[CELLS - 1], neighbour[CELLS - 1], ends[2] = {0, CELLS - 1};
static visc_mesh_addressing row = {sizeof row, CELLS, CELLS - 1, 2, owner, neighbour, ends};

static void join_cells(void)
{
    for (int face = 0; face < CELLS - 1; face++) {
        owner[face] = face;
        neighbour[face] = face + 1;
    }
}

static double end_gradient[18];

static int32_t evaluate_in_shear(visc_engine *engine, const visc_model *model, const visc_fields *fields, visc_error *report)
{
    static double velocity[CELLS][3], volumes[CELLS], areas[CELLS - 1][3], weights[CELLS - 1];
    double x = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        volumes[cell] = 1 + cell % 3;
        velocity[cell][2] = RATE * (x + volumes[cell] / 2);
        x += volumes[cell];
    }
    for (int face = 0; face < CELLS - 1; face++) {
        areas[face][0] = 1;
        weights[face] = volumes[face + 1] / (volumes[face] + volumes[face + 1]);
    }
    const double end_areas[] = {-1, 0, 0, 1, 0, 0}, end_velocity[] = {0, 0, 0, 0, 0, RATE * x};
    const visc_mesh_fields flow = {sizeof flow, *velocity, volumes, *areas, weights, end_areas, end_velocity, end_gradient};

    join_cells();
    visc_mesh *mesh;
    CHECK_OK(visc_mesh_create(&row, &mesh, &error));
    const int32_t status = visc_evaluate_mesh(engine, model, mesh, &flow, fields, report);
    visc_mesh_destroy(mesh);
    return status;
}

TEST(a_mesh_gives_the_viscosity_of_its_shear_rate)
{
    visc_fields fields = random_cells(0, CELLS);
    fields.shear_rate = NULL;
    CHECK_OK(evaluate_in_shear(NULL, model_of(MELT), &fields, &error));
    for (int cell = 0; cell < CELLS; cell++) {
        CHECK_CLOSE(get(0, fields.viscosity, cell), melt_exact(get(0, fields.temperature, cell), RATE), gradient_error);
    }
    CHECK_CLOSE(end_gradient[9 + 2], RATE, gradient_error);
    CHECK(end_gradient[9 + 6] == 0);
}

TEST(a_mesh_takes_named_arrays_and_advances_the_structure_in_place)
{
    named_cells *cells = curing_cells(0, CELLS, 0.01);
    static long double expected[CELLS][OUTPUTS];
    for (int cell = 0; cell < CELLS; cell++) {
        set(0, cells->inputs[SHEAR_RATE].values, cell, RATE);
        expect_outputs(cells, cell, expected[cell]);
    }
    const visc_model *model = model_of(CURING_MUSH);
    CHECK_STATUS(evaluate_in_shear(NULL, model, &cells->fields, &error), VISC_INVALID_ARGUMENT, "shear rate");

    cells->outputs[ADVANCED_STRUCTURE].values = (void *)cells->inputs[STRUCTURE].values;
    cells->inputs[SHEAR_RATE] = cells->inputs[--cells->fields.input_count];
    CHECK_OK(evaluate_in_shear(NULL, model, &cells->fields, &error));
    for (int cell = 0; cell < CELLS; cell++) {
        for (int output = 0; output < OUTPUTS; output++) {
            CHECK_CLOSE(get(0, cells->outputs[output].values, cell), expected[cell][output], gradient_error);
        }
    }
}

TEST(wrong_addressing_is_refused_by_face)
{
    join_cells();
    neighbour[7] = CELLS;
    visc_mesh *mesh;
    CHECK(visc_mesh_create(&row, &mesh, &error) == VISC_INVALID_ARGUMENT);
    CHECK(!mesh && strstr(error.message, "neighbour of internal face 7"));
}
