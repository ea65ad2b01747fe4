"""Writing over a file changes its text and nothing else, and a failure leaves the old text.

Run by root, each case is tried as root and as an ordinary user. Run by an ordinary user, those that
need a second user are skipped.
"""
import contextlib
import ctypes
import os
import pty
import resource
import shutil
import socket
import struct
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path

from harness import CLI, PATIENCE, Result, Skip, fails, holds, main, same, write

ORDINARY, STRANGER = 54321, 54322
IS_ROOT = os.geteuid() == 0
PAGE = resource.getpagesize()
OLD = b"the old text\n"
ACL, DEFAULT_ACL = "system.posix_acl_access", "system.posix_acl_default"
CLONE_NEWNS, CLONE_NEWUSER = 0x20000, 0x10000000
MS_BIND, MS_REC, MS_PRIVATE = 0x1000, 0x4000, 0x40000
SKIPPED = 77
LIBC = ctypes.CDLL(None, use_errno=True)

# The words that each writer takes before its file, and something that it writes there.
LONG = "x" * 3 * PAGE
SAVE = (["--save", "in/PASS_a.sapy", "-o"], LONG.encode())
JUNIT = (["test", "in", "--junit"], b"</testsuite>\n")
OUTPUT = (["in/PASS_a.sapy", "-o"], LONG.encode() + b"\n")


class Case:
    """One user with one writer, in a folder of their own that has an empty `out`."""

    def __init__(self, user, writer):
        self.user, (self.words, self.mark) = user, writer
        self.identity = {} if user == os.geteuid() else dict(user=user, group=user, extra_groups=[])
        write("in/PASS_a.sapy", f'PRINT "{LONG}"')
        # The build folder may be out of this user's reach.
        shutil.copy(CLI, "cli")
        for folder in ("out", "home", "tmp"):
            os.mkdir(folder)
            self.own(folder)

    def own(self, path):
        if self.identity:
            os.chown(path, self.user, self.user)
        return path

    def old_file(self, path="out/file", text=OLD):
        return self.own(write(path, text))

    def run(self, path, **options):
        places = {"HOME": "home", "XDG_STATE_HOME": "home/state", "TMPDIR": "tmp"}
        env = {**os.environ, **{name: os.path.abspath(at) for name, at in places.items()}}
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        done = subprocess.run(["./cli", *self.words, path], env=env, timeout=PATIENCE,
                              stdin=subprocess.DEVNULL, **self.identity, **options)
        return Result(done.returncode, done.stdout or b"", (done.stderr or b"").decode())

    def saves(self, path="out/file"):
        """The file must get the text and keep all else, and no other file may be left about."""
        before = describe(path), list_files()
        result = self.run(path)
        same((result.status, result.err), (0, ""))
        text = Path(path).read_bytes()
        assert self.mark in text and OLD not in text, text[:99]
        same((describe(path), list_files()), before)

    def is_refused(self, *cause, path="out/file", **options):
        before = Path(path).read_bytes(), describe(path), list_files()
        fails(self.run(path, **options), 2, path, *cause)
        same((Path(path).read_bytes(), describe(path), list_files()), before)


def describe(path):
    status = os.stat(path)
    attributes = {name: os.getxattr(path, name) for name in os.listxattr(path)}
    return status.st_uid, status.st_gid, oct(status.st_mode), status.st_nlink, attributes


def list_files():
    return sorted(str(path) for path in Path().rglob("*") if not path.is_dir())


def can_be(user):
    try:
        return subprocess.run(["true"], user=user, group=user, extra_groups=[]).returncode == 0
    except OSError:
        return False


HAS_USERS = IS_ROOT and can_be(ORDINARY)
EVERYONE = [os.geteuid()] + [ORDINARY] * HAS_USERS
UNPRIVILEGED = [user for user in EVERYONE if user != 0]


def cases(users=EVERYONE, writers=(SAVE, JUNIT, OUTPUT)):
    if not users:
        raise Skip("there is no ordinary user to be")
    os.umask(0o022)
    top = os.getcwd()
    os.chmod(top, 0o755)
    for user in users:
        for writer in writers:
            os.chdir(tempfile.mkdtemp(dir=top))
            os.chmod(".", 0o755)
            # Inside a user namespace, an ordinary user goes by another number.
            yield Case(user if HAS_USERS else os.geteuid(), writer)


def give_away(path, user, group):
    if not HAS_USERS:
        raise Skip("only root can make another user's file")
    os.chown(path, user, group)


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError as error:
        raise Skip(f"{name} cannot be set here: {error.strerror}")


def acl_for_stranger():
    """The owner and one other user may write, and the file's group may do nothing."""
    entries = ((0x01, 6, -1), (0x02, 6, STRANGER), (0x04, 0, -1), (0x10, 6, -1), (0x20, 0, -1))
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


def mount(source, target, kind="", flags=0, options=""):
    if LIBC.mount(source.encode(), target.encode(), kind.encode(), flags, options.encode()) != 0:
        raise Skip(f"nothing can be mounted: {os.strerror(ctypes.get_errno())}")


def enter_private_mounts():
    user, group = os.geteuid(), os.getegid()
    if LIBC.unshare(CLONE_NEWNS if IS_ROOT else CLONE_NEWNS | CLONE_NEWUSER) != 0:
        raise Skip(f"there are no private mounts: {os.strerror(ctypes.get_errno())}")
    if not IS_ROOT:
        try:
            Path("/proc/self/setgroups").write_text("deny")
            Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
            Path("/proc/self/gid_map").write_text(f"{group} {group} 1")
        except OSError as error:
            raise Skip(f"there are no private mounts: {error.strerror}")
    mount("none", "/", flags=MS_REC | MS_PRIVATE)


def with_private_mounts(test):
    """Runs the test in a child, whose mounts nobody else sees and which end with it."""
    def attempt(report):
        try:
            enter_private_mounts()
            test()
        except Skip as reason:
            report.write(str(reason))
            return SKIPPED
        except Exception:
            report.write(traceback.format_exc())
            return 1
        return 0

    def run_in_child():
        with tempfile.TemporaryFile("w+") as report:
            sys.stdout.flush()
            if (child := os.fork()) == 0:
                status = attempt(report)
                report.flush()
                os._exit(status)
            status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
            report.seek(0)
            if status == SKIPPED:
                raise Skip(report.read())
            assert status == 0, report.read()
    return run_in_child


def mount_small_disk(folder):
    mount("none", folder, "tmpfs", options=f"size={16 * PAGE},mode=777")


def fill_disk(folder):
    with open(f"{folder}/filler", "wb", buffering=0) as filler, contextlib.suppress(OSError):
        while True:
            filler.write(b"f" * PAGE)


def test_a_plain_file_is_replaced_in_one_step():
    for case in cases(writers=(SAVE, JUNIT)):
        os.chmod(case.old_file(), 0o751)
        with open("out/file", "rb") as reader:
            case.saves()
            same(reader.read(), OLD)


def test_links_stay_links():
    for case in cases():
        for text in (OLD, OLD * PAGE, b""):
            os.link(case.old_file(text=text), "out/hard")
            os.symlink("file", "out/soft")
            case.saves("out/soft")
            assert os.path.samefile("out/file", "out/hard") and os.path.islink("out/soft")
            for name in os.listdir("out"):
                os.remove("out/" + name)


def test_the_longest_name_has_a_backup_too():
    for case in cases():
        name = "out/" + "n" * os.pathconf("out", "PC_NAME_MAX")
        os.link(case.old_file(), name)
        case.saves(name)


def test_extended_attributes_are_kept():
    for case in cases():
        set_attribute(case.old_file(), "user.course", b"languages\0\xff")
        set_attribute("out/file", "user.empty", b"")
        case.saves()


def test_an_attribute_that_the_user_cannot_set_is_kept():
    for case in cases():
        set_attribute(case.old_file(), "security.lavagna", b"label")
        case.saves()


def test_an_access_control_list_is_kept():
    for case in cases():
        set_attribute(case.old_file(), ACL, acl_for_stranger())
        case.saves()


def test_the_list_of_the_folder_is_not_gained():
    for case in cases():
        os.chmod(case.old_file(), 0o660)
        set_attribute("out", DEFAULT_ACL, acl_for_stranger())
        case.saves()


def test_the_owner_and_the_group_are_kept():
    for case in cases():
        for user, group in ((STRANGER, STRANGER), (case.user, STRANGER), (STRANGER, case.user)):
            give_away(write("out/file", OLD), user, group)
            os.chmod("out/file", 0o666)
            case.saves()


def test_a_sticky_folder():
    for case in cases():
        give_away(write("out/file", OLD), STRANGER, STRANGER)
        give_away("out", 0, 0)
        os.chmod("out/file", 0o666)
        os.chmod("out", 0o1777)
        case.saves()


def test_a_read_only_folder():
    for case in cases(UNPRIVILEGED):
        case.old_file()
        os.chmod("out", 0o555)
        case.saves()
        fails(case.run("out/new"), 2, "permission")


def test_a_read_only_file_is_refused():
    for case in cases(UNPRIVILEGED):
        os.chmod(case.old_file(), 0o444)
        case.is_refused("permission")


def test_nothing_is_overwritten_without_a_backup():
    for case in cases(UNPRIVILEGED, (SAVE, JUNIT)):
        case.old_file()
        for folder in ("out", "home", "tmp"):
            os.chmod(folder, 0o555)
        case.is_refused("no backup", "permission")
        os.chmod("tmp", 0o755)
        case.saves()


@with_private_mounts
def test_a_bind_mount():
    for case in cases():
        mount_small_disk("out")
        mount(case.old_file("real"), case.old_file(), flags=MS_BIND)
        fill_disk("out")
        case.saves()
        assert case.mark in Path("real").read_bytes()


@with_private_mounts
def test_a_full_disk_leaves_the_old_text():
    for case in cases(writers=[SAVE]):
        mount_small_disk("out")
        case.old_file()
        os.link(case.old_file("out/linked"), "out/other")
        # Overwriting a hole needs room too, so this one fails when its start is already gone.
        os.link(case.old_file("out/sparse"), "out/another")
        os.truncate("out/sparse", 99 * PAGE)
        fill_disk("out")
        for path in ("out/file", "out/linked", "out/sparse"):
            case.is_refused("disk is full", path=path)
        before = list_files()
        fails(case.run("out/new"), 2, "disk is full")
        same(list_files(), before)


@with_private_mounts
def test_every_writer_reports_a_full_disk():
    for case in cases():
        mount_small_disk("out")
        fill_disk("out")
        fails(case.run("out/new"), 2, "out/new", "disk is full")


def test_a_quota_leaves_the_old_text():
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2 * len(OLD), 2 * len(OLD)))

    for case in cases(writers=(SAVE, JUNIT)):
        case.old_file()
        case.is_refused("too large", preexec_fn=limit)
        os.link("out/file", "out/hard")
        case.is_refused("too large", preexec_fn=limit)


def name_stream(number):
    """A link like /dev/stdout, but one that a faulty writer may destroy."""
    os.symlink(f"/proc/self/fd/{number}", f"out/stream{number}")
    return f"out/stream{number}"


def test_a_log_is_continued():
    for case in cases():
        with open(case.old_file("log"), "r+b", buffering=0) as log:
            for path, options in ((name_stream(1), {"stdout": log}), ("log", {"stdout": log}),
                                  (name_stream(2), {"stderr": log}),
                                  (name_stream(log.fileno()), {"pass_fds": [log.fileno()]})):
                log.truncate(len(OLD))
                log.seek(len(OLD))
                same(case.run(path, **options).status, 0)
                log.write(b"the end")
                text = Path("log").read_bytes()
                assert text.startswith(OLD) and text.endswith(b"the end") and case.mark in text


def test_a_report_follows_the_summary_on_any_stream():
    for case in cases(writers=[JUNIT]):
        path = name_stream(1)
        for reading, writing in (os.pipe(), pty.openpty(),
                                 [end.detach() for end in socket.socketpair()]):
            same(case.run(path, stdout=writing).status, 0)
            os.close(writing)
            text = b""
            while b"</testsuite>" not in text:
                piece = os.read(reading, PAGE)
                assert piece, text
                text += piece
            os.close(reading)
            holds(text.decode().replace("\r", ""), "1 passed, 0 failed\n<?xml")


def test_a_named_pipe_is_written_and_stays():
    for case in cases():
        os.mkfifo("out/pipe")
        with subprocess.Popen(["cat", case.own("out/pipe")], stdout=subprocess.PIPE) as reader:
            try:
                same(case.run("out/pipe").status, 0)
                assert case.mark in reader.communicate(timeout=PATIENCE)[0]
            finally:
                reader.kill()
        assert Path("out/pipe").is_fifo()


main(globals())
