#!/bin/sh
# Opens FinDsl's workbench in a browser. Options are passed on to `findsl serve`.

# Outside the program's folder, so that replacing that folder loses nothing.
models=$HOME/FinDsl/models

case ${LC_ALL:-${LC_MESSAGES:-$LANG}} in
  pl*) language=pl ;;
  *) language=en ;;
esac

# A shortcut on the desktop may be a link to this file.
launcher=$(readlink -f -- "$0" 2>/dev/null) || launcher=$0

mkdir -p "$models" && "$(dirname -- "$launcher")/bin/findsl" serve --models "$models" --lang "$language" "$@"
status=$?

# The window would close before the message could be read.
if [ "$status" -ne 0 ] && [ -t 0 ]; then
  echo "Naciśnij Enter, aby zamknąć. Press Enter to close."
  read -r _
fi
exit "$status"
