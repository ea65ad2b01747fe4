"""The files that tell a desktop about Lavagna, given as arguments, are valid and agree."""
import configparser
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

from harness import ROOT, cli, main, prints, same, write

ENTRY, METADATA, TYPES = (Path(word).resolve() for word in sys.argv[1:])


def check(*words, **options):
    done = subprocess.run(words, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_desktop_entry():
    same(check("desktop-file-validate", ENTRY), "")


def test_the_metadata():
    """Since version 1.0 AppStream wants a homepage, and Lavagna has none."""
    wants_homepage = not check("appstreamcli", "--version").split()[-1].startswith("0.")
    excuse = ["--override=url-homepage-missing=info"] if wants_homepage else []
    check("appstreamcli", "validate", "--no-net", *excuse, METADATA)


def test_they_agree():
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(ENTRY, encoding="utf-8")
    entry, metadata = parser["Desktop Entry"], ElementTree.parse(METADATA)
    types = {element.get("type") for element in ElementTree.parse(TYPES).getroot()}
    same(set(entry["MimeType"].strip(";").split(";")), types)
    same({element.text for element in metadata.iter("mediatype")}, types)
    same(metadata.findtext("launchable"), ENTRY.name)
    assert (ROOT / "data" / "icons" / (entry["Icon"] + ".svg")).exists()


def test_only_our_own_extensions_are_claimed():
    write("mime/packages/lavagna.xml", TYPES.read_bytes())
    check("update-mime-database", "mime", env={**os.environ, "XDG_DATA_HOME": os.getcwd()})
    globs = [line for line in Path("mime/globs").read_text().splitlines() if line[0] != "#"]
    same(sorted(line.split(":")[1] for line in globs),
         ["*.lpo", "*.repeat", "*.sapy", "*.sapycode"])
    prints(cli("--save", write("a.sapy", "PRINT 1")), "")
    assert Path("a.sapycode").read_bytes()[:8] in Path("mime/magic").read_bytes()


main(globals())
