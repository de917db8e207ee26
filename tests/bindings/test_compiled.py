"""The C++ wrapper and the Fortran module."""
import unittest
from pathlib import Path

from hosts import CPP, HERE, INTEROP, compile_with, cpp_program, fortran_program, run


class Cpp(unittest.TestCase):
    def test_example(self):
        self.assertIn("agrees with the formula", run(cpp_program(INTEROP / "cpp/example.cpp", "-std=c++11")))

    def test_results_errors_and_ownership(self):
        self.assertEqual("done\n", run(cpp_program(HERE / "wrapper.cpp", "-std=c++20"), HERE / "paste.json"))

    def test_arrays_that_cannot_work_do_not_compile(self):
        Path("refused.cpp").write_text("""
            #include <viscosity_kernel.hpp>
            using doubles = std::vector<double>;
            static_assert(std::is_convertible<const doubles &, visc::view<const double>>::value, "an input");
            static_assert(!std::is_convertible<doubles, visc::view<const double>>::value, "a temporary");
            static_assert(!std::is_convertible<const doubles, visc::view<const double>>::value, "a const temporary");
            static_assert(!std::is_convertible<const doubles &, visc::view<double>>::value, "a const output");
            static_assert(!std::is_convertible<doubles &, visc::view<float>>::value, "another precision");
            static_assert(!std::is_copy_constructible<visc::engine>::value, "two owners");
        """)
        compile_with(*CPP, "-std=c++11", "-fsyntax-only", "refused.cpp")


class Fortran(unittest.TestCase):
    maxDiff = None

    def test_example(self):
        self.assertIn("agrees with the formula", run(fortran_program(INTEROP / "fortran/example.f90")))

    def test_results_errors_and_threads(self):
        # The run-time check prints a warning for each array that is copied.
        self.assertEqual("done\n", run(fortran_program(HERE / "module.f90", "-fopenmp", "-fcheck=array-temps")))

    def test_members_and_sections(self):
        self.assertEqual("done\n", run(fortran_program(HERE / "sections.f90")))

    def test_named_arrays(self):
        self.assertEqual("done\n", run(fortran_program(HERE / "named.f90", "-fcheck=bounds"), HERE / "paste.json"))

    def test_an_array_that_might_be_a_copy_cannot_be_named(self):
        def compile_naming(values):
            Path("naming.f90").write_text(f"""
                use viscosity_kernel
                real(8), target :: lasting(3) = 1
                real(8) :: plain(3) = 1
                real(4), target :: single(3) = 1
                type(visc_named) :: array
                array = visc_named("pressure", {values})
                print *, lasting, plain, single
                end""")
            fortran_program("naming.f90", "-fsyntax-only")

        compile_naming("lasting(::2)")
        for values in "plain", "2*lasting", "[1d0, 2d0]", "single":
            with self.subTest(values):
                self.assertRaisesRegex(AssertionError, "POINTER|pointer", compile_naming, values)
