/* SPDX-License-Identifier: GPL-2.0-or-later
 *
 * Sets code_saturne's molecular viscosity from a ViscosityKernel model.
 * Copy this file into a case's SRC folder, and put the model in DATA/viscosity.json.
 */
#include "cs_headers.h"

#include <viscosity_kernel.h>

#include <string.h>

#define MODEL_FILE "viscosity.json"
#define PRESSURE_FIELD "total_pressure" /* in Pa, with the reference and the hydrostatic pressure */
#define MOST_NAMED_INPUTS 32

/* The solver's error routine writes the message to the file "error", and ends every rank. */
#define STOP(...) bft_error(__FILE__, __LINE__, 0, "ViscosityKernel: " __VA_ARGS__)

static void check_solver_settings(void)
{
    if (cs_get_glob_vof_parameters()->vof_model) {
        STOP("the volume-of-fluid model sets the viscosity itself, and would overwrite that of " MODEL_FILE ".");
    }
    if (cs_glob_fluid_properties->ivivar != 1) {
        STOP("the viscosity is not set as variable.\nSet cs_get_glob_fluid_properties()->ivivar = 1 in cs_user_parameters.");
    }
}

static visc_model *load_model(uint32_t *traits)
{
    visc_model *model;
    visc_error error;
    if (visc_model_load(MODEL_FILE, &model, &error) || visc_model_traits(model, traits, &error)) {
        STOP("%s\nThe model is read from the case's DATA/" MODEL_FILE ".", error.message);
    }

    bft_printf("\n ViscosityKernel %s: the viscosity follows " MODEL_FILE "\n", visc_version());
    visc_finding finding = {.size = sizeof finding};
    for (int32_t i = 0; !visc_model_finding(model, NULL, i, &finding, &error) && finding.kind != VISC_FINDING_NONE; i++) {
        bft_printf(" ViscosityKernel warning: %s\n", finding.message);
    }
    return model;
}

/* The caller frees the result. The solver's reference temperature never stands in: its default of 20 C would pass unnoticed. */
static cs_real_t *temperature_in_kelvin(cs_lnum_t cells)
{
    const cs_thermal_model_t *thermal = cs_glob_thermal_model;
    if (thermal->itherm != CS_THERMAL_MODEL_TEMPERATURE) {
        STOP(MODEL_FILE " depends on temperature, but %s.\nSolve for temperature (itherm = 1), or take it out of the model.",
             thermal->itherm == CS_THERMAL_MODEL_NONE ? "the case has no thermal scalar" : "the thermal scalar is an enthalpy or an energy");
    }

    const cs_real_t offset = thermal->itpscl == CS_TEMPERATURE_SCALE_CELSIUS ? cs_physical_constants_celsius_to_kelvin : 0;
    const cs_real_t *solved = cs_thermal_model_field()->val;
    cs_real_t *kelvin;
    BFT_MALLOC(kelvin, cells, cs_real_t);
    for (cs_lnum_t cell = 0; cell < cells; cell++) {
        kelvin[cell] = solved[cell] + offset;
    }
    return kelvin;
}

/* The caller frees the result. Every rank must call this, even one without cells. */
static cs_real_33_t *velocity_gradient(const cs_mesh_t *mesh)
{
    const bool at_previous_step = false;
    const int with_boundary_values = 1;
    cs_real_33_t *gradient;
    BFT_MALLOC(gradient, mesh->n_cells_with_ghosts, cs_real_33_t);
    cs_field_gradient_vector(CS_F_(vel), at_previous_step, with_boundary_values, gradient);
    return gradient;
}

/* The inputs that have no member in visc_fields: the pressure, and the model's own. It warns of what this file leaves out. */
static int32_t list_named_inputs(const visc_model *model, visc_quantity named[MOST_NAMED_INPUTS])
{
    int32_t count = 0;
    visc_quantity quantity = {.size = sizeof quantity};
    for (int32_t i = 0; !visc_model_quantity(model, i, &quantity, NULL) && quantity.role != VISC_ROLE_NONE; i++) {
        const char *name = quantity.name;
        const bool has_member = !strcmp(name, "temperature") || !strcmp(name, "shear_rate") || !strcmp(name, "solid_fraction");
        if (!strcmp(name, "structure")) {
            bft_printf(" ViscosityKernel warning: the structure is not transported, so each cell has its equilibrium value.\n");
        } else if (!strcmp(name, "drag")) {
            bft_printf(" ViscosityKernel warning: the drag block has no effect, since no source term applies it.\n");
        } else if (quantity.role == VISC_ROLE_NEEDED_INPUT && !has_member) {
            if (count == MOST_NAMED_INPUTS) {
                STOP(MODEL_FILE " has more inputs than MOST_NAMED_INPUTS, which is %d.", MOST_NAMED_INPUTS);
            }
            named[count++] = quantity;
        }
    }
    return count;
}

static const cs_real_t *cell_values(const char *input, const char *field_name)
{
    const cs_field_t *field = cs_field_by_name_try(field_name);
    if (!field || field->dim != 1 || field->location_id != CS_MESH_LOCATION_CELLS) {
        STOP(MODEL_FILE " takes %s from the solver, but no scalar field on cells is named %s.", input, field_name);
        return NULL;
    }
    return field->val;
}

void cs_user_physical_properties(cs_domain_t *domain)
{
    /* Kept until the process ends. */
    static visc_model *model;
    static uint32_t traits;
    static visc_quantity named[MOST_NAMED_INPUTS];
    static int32_t named_count;
    if (!model) {
        check_solver_settings();
        model = load_model(&traits);
        named_count = list_named_inputs(model, named);
    }

    visc_input inputs[MOST_NAMED_INPUTS];
    for (int32_t i = 0; i < named_count; i++) {
        const char *name = named[i].name;
        inputs[i] = (visc_input){.name = name, .values = cell_values(name, strcmp(name, "pressure") ? name : PRESSURE_FIELD)};
    }

    const cs_lnum_t cells = domain->mesh->n_cells;
    cs_real_t *temperature = traits & VISC_NEEDS_TEMPERATURE ? temperature_in_kelvin(cells) : NULL;
    cs_real_33_t *gradient = traits & VISC_NEEDS_SHEAR_RATE ? velocity_gradient(domain->mesh) : NULL;
    const visc_fields fields = {
        .size = sizeof fields,
        .count = cells,
        .temperature = temperature,
        .velocity_gradient = gradient,
        .solid_fraction = traits & VISC_NEEDS_SOLID_FRACTION ? cell_values("the solid fraction", "solid_fraction") : NULL,
        .viscosity = CS_F_(mu)->val,
        .inputs = inputs,
        .input_count = named_count,
    };

    visc_error error;
    const int32_t status = visc_evaluate_fields(NULL, model, &fields, &error);
    if (status == VISC_BAD_CELLS) {
        const cs_real_t *centre = domain->mesh_quantities->cell_cen + 3 * error.first_bad_cell;
        STOP("%s\nThat cell's centre is (%g, %g, %g), and the time step is %d.", error.message, centre[0], centre[1], centre[2],
             cs_glob_time_step->nt_cur);
    } else if (status != VISC_OK) {
        STOP("%s", error.message);
    }
    BFT_FREE(gradient);
    BFT_FREE(temperature);
}
