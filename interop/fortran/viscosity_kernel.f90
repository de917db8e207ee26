! ViscosityKernel for Fortran 2008. Units and the meaning of each array are those of viscosity_kernel.h.
! Compile viscosity_kernel_c.f90 first. No procedure stops or prints: each reports through its visc_status.
module viscosity_kernel
    use viscosity_kernel_c
    implicit none
    private

    public :: visc_ok, visc_bad_cells, visc_invalid_model, visc_invalid_argument, visc_unavailable, visc_out_of_memory
    public :: visc_internal_error, visc_backend_cpu, visc_backend_opencl, visc_backend_auto
    public :: visc_finding_falling_stress, visc_finding_looks_like_celsius, visc_finding_looks_like_millipascal_seconds
    public :: visc_finding_outside_range, visc_finding_implausible
    public :: visc_role_needed_input, visc_role_optional_input, visc_role_output

    integer, parameter :: name_length = 64 ! as in C, where it includes the NUL

    ! With visc_bad_cells, those cells are NaN and every other one has been computed.
    type, public :: visc_status
        integer :: code = visc_ok
        integer(c_int64_t) :: bad_cells = 0
        integer(c_int64_t) :: first_bad_cell = 0 ! counts from 1, whereas the library's message counts from 0
        character(:), allocatable :: message
    end type

    type, public :: visc_finding
        integer :: kind = visc_finding_none
        character(:), allocatable :: message
    end type

    ! A value for each cell that a model reads or can give.
    type, public :: visc_quantity
        character(:), allocatable :: name, unit
        integer :: role = visc_role_none
    end type

    ! An array by the name of its quantity, such as visc_named("pressure", p), where p is a target or a pointer.
    ! The constructor is the type's own, since gfortran 12 gives a function a copy of cells%p, or even another member.
    type, public :: visc_named
        character(name_length) :: name = ""
        real(c_double), pointer :: values(:) => null()
    end type

    type, public :: visc_named_single
        character(name_length) :: name = ""
        real(c_float), pointer :: values(:) => null()
    end type

    ! Immutable, so threads may share one. As with a pointer, assignment makes an alias: destroy only one of the two.
    type, public :: visc_model
        type(c_ptr), private :: handle = c_null_ptr
        integer(c_int32_t), private :: traits = 0
    contains
        procedure :: parse, load, quantities, findings, evaluate_cell
        procedure :: needs_temperature, needs_shear_rate, needs_solid_fraction, has_density
        procedure :: destroy => destroy_model
        procedure, private :: evaluate_double, evaluate_single
        generic :: evaluate => evaluate_double, evaluate_single
    end type

    ! Where evaluation runs. Calls on one engine take turns. Assignment makes an alias.
    type, public :: visc_engine
        type(c_ptr), private :: handle = c_null_ptr
    contains
        procedure :: describe
        procedure :: create => create_engine
        procedure :: destroy => destroy_engine
    end type

contains

    ! Like load, it replaces the model that self holds, and keeps that one if the new one is refused.
    subroutine parse(self, json, status)
        class(visc_model), intent(inout) :: self
        character(*), intent(in) :: json
        type(visc_status), intent(out) :: status
        call make_model(self, visc_model_create, json, status)
    end subroutine

    subroutine load(self, path, status)
        class(visc_model), intent(inout) :: self
        character(*), intent(in) :: path
        type(visc_status), intent(out) :: status
        call make_model(self, visc_model_load, path, status)
    end subroutine

    subroutine make_model(self, maker, text, status)
        class(visc_model), intent(inout) :: self
        procedure(model_maker) :: maker
        character(*), intent(in) :: text
        type(visc_status), intent(out) :: status
        type(c_ptr) :: made
        type(c_error) :: error
        status%code = maker(trim(text) // c_null_char, made, error)
        if (status%code == visc_ok) then
            call self%destroy()
            self%handle = made
            status%code = visc_model_traits(made, self%traits, error)
        end if
        call take(error, status)
    end subroutine

    subroutine destroy_model(self)
        class(visc_model), intent(inout) :: self
        call visc_model_destroy(self%handle)
        self%handle = c_null_ptr
        self%traits = 0
    end subroutine

    pure logical function needs_temperature(self)
        class(visc_model), intent(in) :: self
        needs_temperature = iand(self%traits, visc_needs_temperature) /= 0
    end function

    pure logical function needs_shear_rate(self)
        class(visc_model), intent(in) :: self
        needs_shear_rate = iand(self%traits, visc_needs_shear_rate) /= 0
    end function

    pure logical function needs_solid_fraction(self)
        class(visc_model), intent(in) :: self
        needs_solid_fraction = iand(self%traits, visc_needs_solid_fraction) /= 0
    end function

    pure logical function has_density(self)
        class(visc_model), intent(in) :: self
        has_density = iand(self%traits, visc_has_density) /= 0
    end function

    ! What the model reads and can give, the inputs first.
    subroutine quantities(self, found, status)
        class(visc_model), intent(in) :: self
        type(visc_quantity), allocatable, intent(out) :: found(:)
        type(visc_status), intent(out) :: status
        type(visc_quantity), allocatable :: longer(:)
        type(c_quantity) :: next
        type(c_error) :: error

        allocate (found(0))
        next = c_quantity(int(c_sizeof(next), c_int32_t), visc_role_none, c_null_char, c_null_char)
        do
            status%code = visc_model_quantity(self%handle, size(found, kind=c_int32_t), next, error)
            if (status%code /= visc_ok .or. next%role == visc_role_none) exit
            allocate (longer(size(found) + 1))
            longer(:size(found)) = found
            longer(size(longer))%role = next%role
            call to_string(next%name, longer(size(longer))%name)
            call to_string(next%unit, longer(size(longer))%unit)
            call move_alloc(longer, found)
        end do
        call take(error, status)
    end subroutine

    ! Doubts about the model, around the temperatures that it names or over a range of use, given by all three bounds.
    subroutine findings(self, found, status, lowest_temperature, highest_temperature, highest_shear_rate)
        class(visc_model), intent(in) :: self
        type(visc_finding), allocatable, intent(out) :: found(:)
        type(visc_status), intent(out) :: status
        real(c_double), intent(in), optional :: lowest_temperature, highest_temperature, highest_shear_rate
        type(visc_finding), allocatable :: longer(:)
        type(c_range), target :: bounds
        type(c_ptr) :: range_of_use
        type(c_finding) :: next
        type(c_error) :: error

        allocate (found(0))
        range_of_use = c_null_ptr
        select case (count([present(lowest_temperature), present(highest_temperature), present(highest_shear_rate)]))
        case (1:2)
            call refuse("give all three bounds of the range of use, or none", status)
            return
        case (3)
            bounds = c_range(int(c_sizeof(bounds), c_int32_t), lowest_temperature, highest_temperature, highest_shear_rate)
            range_of_use = c_loc(bounds)
        end select

        next = c_finding(int(c_sizeof(next), c_int32_t), visc_finding_none, c_null_char)
        do
            status%code = visc_model_finding(self%handle, range_of_use, size(found, kind=c_int32_t), next, error)
            if (status%code /= visc_ok .or. next%kind == visc_finding_none) exit
            allocate (longer(size(found) + 1))
            longer(:size(found)) = found
            longer(size(longer))%kind = next%kind
            call to_string(next%message, longer(size(longer))%message)
            call move_alloc(longer, found)
        end do
        call take(error, status)
    end subroutine

    subroutine evaluate_cell(self, temperature, shear_rate, viscosity, status, solid_fraction)
        class(visc_model), intent(in) :: self
        real(c_double), intent(in) :: temperature, shear_rate
        real(c_double), intent(inout) :: viscosity
        type(visc_status), intent(out) :: status
        real(c_double), intent(in), optional :: solid_fraction
        real(c_double) :: solid
        type(c_error) :: error
        solid = 0
        if (present(solid_fraction)) then
            solid = solid_fraction
        else if (self%needs_solid_fraction()) then
            call refuse("the solid fraction is missing, and this model needs it", status)
            return
        end if
        status%code = visc_evaluate_cell(self%handle, temperature, shear_rate, solid, viscosity, error)
        call take(error, status)
    end subroutine

    subroutine evaluate_double(self, temperature, shear_rate, viscosity, status, velocity_gradient, solid_fraction, &
                               liquid_fraction, stress, derivative_by_shear_rate, derivative_by_temperature, &
                               derivative_by_solid_fraction, kinematic, engine, inputs, outputs, time_step)
        integer, parameter :: wp = c_double
        type(visc_named), intent(in), optional :: inputs(:), outputs(:)
        type(visc_named) :: named
        include "viscosity_kernel_evaluate.inc"
    end subroutine

    subroutine evaluate_single(self, temperature, shear_rate, viscosity, status, velocity_gradient, solid_fraction, &
                               liquid_fraction, stress, derivative_by_shear_rate, derivative_by_temperature, &
                               derivative_by_solid_fraction, kinematic, engine, inputs, outputs, time_step)
        integer, parameter :: wp = c_float
        type(visc_named_single), intent(in), optional :: inputs(:), outputs(:)
        type(visc_named_single) :: named
        include "viscosity_kernel_evaluate.inc"
    end subroutine

    integer(c_int64_t) function bytes_between(first, second)
        type(c_ptr), intent(in) :: first, second
        bytes_between = transfer(second, 0_c_intptr_t) - transfer(first, 0_c_intptr_t)
    end function

    subroutine check_extent(name, cells, stride, viscosity_cells, status)
        character(*), intent(in) :: name
        integer(c_int64_t), intent(in) :: cells, stride, viscosity_cells
        type(visc_status), intent(inout) :: status
        character(80) :: sizes
        if (cells /= viscosity_cells) then
            write (sizes, "(a, i0, a, i0)") " has ", cells, " cells, but viscosity has ", viscosity_cells
            call refuse(name // trim(sizes), status)
        else if (stride < 0) then
            call refuse(name // " is a section that runs backwards", status)
        end if
    end subroutine

    ! A max_threads of 0 takes all that the affinity mask allows. A failure keeps the engine that self holds.
    subroutine create_engine(self, max_threads, status, backend, device)
        class(visc_engine), intent(inout) :: self
        integer, intent(in) :: max_threads
        type(visc_status), intent(out) :: status
        integer, intent(in), optional :: backend
        character(*), intent(in), optional :: device
        character(kind=c_char), allocatable, target :: selector(:)
        type(c_engine_options) :: options
        type(c_ptr) :: made
        type(c_error) :: error

        options%size = int(c_sizeof(options), c_int32_t)
        options%max_threads = int(max_threads, c_int32_t)
        if (present(backend)) options%backend = int(backend, c_int32_t)
        if (present(device)) then
            allocate (selector, source=transfer(trim(device) // c_null_char, c_null_char, len_trim(device) + 1))
            options%device = c_loc(selector)
        end if
        status%code = visc_engine_create(options, made, error)
        if (status%code == visc_ok) then
            call self%destroy()
            self%handle = made
        end if
        call take(error, status)
    end subroutine

    ! What the engine runs on, such as "cpu, avx512, 2 threads".
    subroutine describe(self, description, status)
        class(visc_engine), intent(in) :: self
        character(:), allocatable, intent(out) :: description
        type(visc_status), intent(out) :: status
        character(kind=c_char) :: text(512)
        type(c_error) :: error
        text(1) = c_null_char
        if (c_associated(self%handle)) then
            status%code = visc_engine_describe(self%handle, text, size(text, kind=c_int64_t), error)
            call take(error, status)
        else
            call refuse("the engine has not been created", status)
        end if
        call to_string(text, description)
    end subroutine

    subroutine destroy_engine(self)
        class(visc_engine), intent(inout) :: self
        call visc_engine_destroy(self%handle)
        self%handle = c_null_ptr
    end subroutine

    subroutine take(error, status)
        type(c_error), intent(in) :: error
        type(visc_status), intent(inout) :: status
        status%bad_cells = error%bad_cells
        status%first_bad_cell = error%first_bad_cell + 1
        call to_string(error%message, status%message)
    end subroutine

    subroutine refuse(cause, status)
        character(*), intent(in) :: cause
        type(visc_status), intent(inout) :: status
        status%code = visc_invalid_argument
        status%message = cause
    end subroutine

    ! Not a function: gfortran keeps the length of such a result in a static variable, which threads would share.
    subroutine to_string(text, string)
        character(kind=c_char), intent(in) :: text(:)
        character(:), allocatable, intent(out) :: string
        integer :: length, i
        do length = 0, size(text) - 1
            if (text(length + 1) == c_null_char) exit
        end do
        allocate (character(length) :: string)
        do i = 1, length
            string(i:i) = text(i)
        end do
    end subroutine
end module
