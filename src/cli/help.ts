export const HELP = `Runs curses programs in a browser. PROGRAM is a .c, .wasm or .py file.

  webcurses serve PROGRAM [--files DIR] [--port N] [--open]
      Shows it in a browser, and reloads when it changes.

  webcurses build PROGRAM [--files DIR] [--out DIR]
      Writes a folder for any static host, by default dist.

  webcurses run PROGRAM [ARG...]
      Runs it in this terminal, on the real files of this folder.

  webcurses cc ARG...
      Stands in for cc: make CC="npx webcurses cc". See webcurses cc --help.

  webcurses assets DIR [--c] [--python]
      Copies the standalone files, and those languages' runtimes, for a site to host.

--files names the folder that the program finds as its working folder and $HOME.`;

export const CC_HELP = `Usage: webcurses cc [OPTION...] FILE...

Compiles C and C++ into one wasm file, which "webcurses run", "serve" and "build" take.
It reads a command line as gcc does, and passes what it does not act on to clang.

  -o FILE              name the output (a.out)
  -c  -S  -E           stop at an object, at assembly, or after the preprocessor
  -I DIR  -D NAME=1    add a folder of headers; define a macro
  -L DIR  -l NAME      link DIR/libNAME.a; curses, panel, menu, form and m are built in
  -O2                  optimise, for a smaller and faster program
  -g                   keep function names, for the report of a crash
  -fcommon             let several files define one variable, as old programs do
  -MD  -MF FILE        write a rule for make
  -v                   show each step

  make CC="npx webcurses cc"
  ./configure CC="npx webcurses cc"`;
