! The part of viscosity_kernel.h that the module viscosity_kernel calls. Programs use that module, not this one.
module viscosity_kernel_c
    use, intrinsic :: iso_c_binding
    implicit none

    integer, parameter :: visc_ok = 0, visc_bad_cells = 1, visc_invalid_model = 2, visc_invalid_argument = 3
    integer, parameter :: visc_unavailable = 4, visc_out_of_memory = 5, visc_internal_error = 6
    integer, parameter :: visc_needs_temperature = 1, visc_needs_shear_rate = 2, visc_has_density = 4
    integer, parameter :: visc_needs_solid_fraction = 8
    integer, parameter :: visc_role_none = 0, visc_role_needed_input = 1, visc_role_optional_input = 2, visc_role_output = 3
    integer, parameter :: visc_finding_none = 0, visc_finding_falling_stress = 1, visc_finding_looks_like_celsius = 2
    integer, parameter :: visc_finding_looks_like_millipascal_seconds = 3, visc_finding_outside_range = 4
    integer, parameter :: visc_finding_implausible = 5
    integer, parameter :: visc_backend_cpu = 0, visc_backend_opencl = 1, visc_backend_auto = 2
    integer, parameter :: visc_single = 1, visc_kinematic = 2

    type, bind(c) :: c_error
        integer(c_int64_t) :: bad_cells, first_bad_cell
        character(kind=c_char) :: message(496)
    end type

    type, bind(c) :: c_quantity
        integer(c_int32_t) :: size, role
        character(kind=c_char) :: name(64), unit(64)
    end type

    type, bind(c) :: c_finding
        integer(c_int32_t) :: size, kind
        character(kind=c_char) :: message(1016)
    end type

    type, bind(c) :: c_range
        integer(c_int32_t) :: size
        real(c_double) :: lowest_temperature, highest_temperature, highest_shear_rate
    end type

    type, bind(c) :: c_engine_options
        integer(c_int32_t) :: size = 0, max_threads = 0, backend = 0
        type(c_ptr) :: device = c_null_ptr
        integer(c_int64_t) :: max_device_bytes = 0
        type(c_ptr) :: queue = c_null_ptr
    end type

    ! It serves as visc_output too, which differs only by a const.
    type, bind(c) :: c_input
        type(c_ptr) :: name = c_null_ptr, values = c_null_ptr
        integer(c_int64_t) :: stride = 0
    end type

    type, bind(c) :: c_fields
        integer(c_int32_t) :: size = 0, flags = 0
        integer(c_int64_t) :: count = 0
        type(c_ptr) :: temperature = c_null_ptr, shear_rate = c_null_ptr, velocity_gradient = c_null_ptr
        type(c_ptr) :: viscosity = c_null_ptr, solid_fraction = c_null_ptr, liquid_fraction = c_null_ptr
        type(c_ptr) :: stress = c_null_ptr, derivative_by_shear_rate = c_null_ptr
        type(c_ptr) :: derivative_by_temperature = c_null_ptr, derivative_by_solid_fraction = c_null_ptr
        integer(c_int64_t) :: temperature_stride = 0, shear_stride = 0, fraction_stride = 0, viscosity_stride = 0
        integer(c_int64_t) :: stress_stride = 0, by_shear_rate_stride = 0, by_temperature_stride = 0
        integer(c_int64_t) :: by_solid_fraction_stride = 0
        type(c_ptr) :: inputs = c_null_ptr, outputs = c_null_ptr
        integer(c_int32_t) :: input_count = 0, output_count = 0
        real(c_double) :: time_step = 0
    end type

    abstract interface
        integer(c_int32_t) function model_maker(text, model, error) bind(c)
            import
            character(kind=c_char), intent(in) :: text(*)
            type(c_ptr), intent(out) :: model
            type(c_error), intent(out) :: error
        end function

        subroutine destroyer(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
    end interface

    procedure(model_maker), bind(c, name="visc_model_create") :: visc_model_create
    procedure(model_maker), bind(c, name="visc_model_load") :: visc_model_load
    procedure(destroyer), bind(c, name="visc_model_destroy") :: visc_model_destroy
    procedure(destroyer), bind(c, name="visc_engine_destroy") :: visc_engine_destroy

    interface
        integer(c_int32_t) function visc_model_traits(model, traits, error) bind(c)
            import
            type(c_ptr), value :: model
            integer(c_int32_t), intent(out) :: traits
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_model_quantity(model, index, quantity, error) bind(c)
            import
            type(c_ptr), value :: model
            integer(c_int32_t), value :: index
            type(c_quantity), intent(inout) :: quantity
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_model_finding(model, range, index, finding, error) bind(c)
            import
            type(c_ptr), value :: model, range
            integer(c_int32_t), value :: index
            type(c_finding), intent(inout) :: finding
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_evaluate_cell(model, temperature, shear_rate, solid_fraction, viscosity, error) bind(c)
            import
            type(c_ptr), value :: model
            real(c_double), value :: temperature, shear_rate, solid_fraction
            real(c_double), intent(inout) :: viscosity
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_evaluate_fields(engine, model, fields, error) bind(c)
            import
            type(c_ptr), value :: engine, model
            ! No intent(in): gfortran would take it to mean that the arrays behind the pointers do not change.
            type(c_fields) :: fields
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_engine_create(options, engine, error) bind(c)
            import
            type(c_engine_options), intent(in) :: options
            type(c_ptr), intent(out) :: engine
            type(c_error), intent(out) :: error
        end function

        integer(c_int32_t) function visc_engine_describe(engine, text, capacity, error) bind(c)
            import
            type(c_ptr), value :: engine
            character(kind=c_char), intent(inout) :: text(*)
            integer(c_int64_t), value :: capacity
            type(c_error), intent(out) :: error
        end function
    end interface
end module
