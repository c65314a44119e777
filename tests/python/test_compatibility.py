"""The programs of earlier releases, unchanged, print what they did."""


def test_the_programs_of_each_release(project, script):
    programs = list(project.glob("tests/compatibility/release-*/examples/*.py"))
    assert programs
    for program in programs:
        assert script(program.read_text()) == program.with_suffix(".out").read_text()
