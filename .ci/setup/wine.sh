# The tests of the Windows download run it under Wine. `script` gives it a console.
need wine wine64 bsdutils
