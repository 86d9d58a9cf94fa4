"""Puts the command's jar into every wheel and source archive."""
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
JAR = HERE / "src/ensent/ensent.jar"


def provide_jar() -> None:
    """In a checkout it is built, and a source archive already has it."""
    root = HERE.parent
    if (root / "cli/pom.xml").exists():
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("error: building Ensent needs Maven and JDK 17 "
                             "or later. Install them, or use a wheel.")
        if subprocess.run([maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip",
                           "-pl", "cli", "-am", "package"],
                          cwd=root).returncode:
            raise SystemExit("error: Maven could not build Ensent's jar. "
                             "It needs JDK 17 or later; see its words above.")
        shutil.copy(root / "cli/target/ensent.jar", JAR)
    elif not JAR.exists():
        raise SystemExit("error: ensent.jar is missing, and so are the Java "
                         "sources. Install from a whole checkout, or a wheel.")


class BuildWithJar(build_py):
    def run(self) -> None:
        provide_jar()
        super().run()


class ArchiveWithJar(sdist):
    def run(self) -> None:
        provide_jar()
        super().run()


setup(cmdclass={"build_py": BuildWithJar, "sdist": ArchiveWithJar})
