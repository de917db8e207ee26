"""What the pages point at or name must exist."""
import re
import unittest

from pages import PAGES, ROOT, prose


def anchors(page):
    """As GitHub makes them from headings."""
    names = [re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
             for title in re.findall(r"^#+ (.+)$", prose(page), re.MULTILINE)]
    return {f"{name}-{names[:i].count(name)}" if name in names[:i] else name for i, name in enumerate(names)}


def links(page):
    """The file and the anchor of each link and image within the repository."""
    targets = re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", re.sub(r"`[^`]*`", "", prose(page)))
    return [((page.parent / path).resolve() if path else page, anchor) for path, anchor in targets]


class References(unittest.TestCase):
    def test_every_link_and_anchor_resolves(self):
        for page in PAGES:
            for target, anchor in links(page):
                with self.subTest(page=page, target=target):
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))

    def test_every_page_and_picture_of_the_manual_is_linked(self):
        linked = {target for page in PAGES for target, _ in links(page) if target != page}
        self.assertEqual({path for path in ROOT.glob("docs/**/*") if path.is_file()} - linked, set())

    def test_every_flag_is_one_of_the_command(self):
        known = (ROOT / "tests/surface/command.txt").read_text().split()
        for name in ["command.md", "materials.md", "opencl.md"]:
            flags = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", (ROOT / "docs" / name).read_text("utf-8")))
            self.assertTrue(flags, name)
            self.assertEqual(flags.difference(known), set(), name)

    def test_every_c_name_is_in_the_header_or_the_fortran_module(self):
        sources = ["native/include/viscosity_kernel.h", "interop/fortran/viscosity_kernel.f90"]
        known = re.findall(r"\w+", "".join((ROOT / source).read_text() for source in sources))
        for page in PAGES:
            names = set(re.findall(r"`(visc_\w+)[`.]", prose(page)))
            self.assertEqual(names.difference(known), set(), page)
