# shellcheck shell=bash
# For scripts that may run at the same time. Read it with `source`.

# Waits until no other script holds the directory $1. The caller then holds it until its shell or
# subshell ends, or until it locks another. Without `flock`, as on macOS, it does not wait.
lock() {
    command -v flock >/dev/null || return 0
    exec 9<"$1"
    flock -n 9 && return
    echo "Waiting for another script that uses $1" >&2
    flock 9
}
