// Prints the kernel's PTX as NVRTC compiles it, with the arguments as options. CuPy compiles so.

#include <nvrtc.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, const char **argv) {
  nvrtcProgram program;
  if (nvrtcCreateProgram(&program, "#include \"kernel.h\"", "kernel.cu", 0, NULL, NULL)) return 1;
  const int failed = nvrtcCompileProgram(program, argc - 1, argv + 1) != NVRTC_SUCCESS;
  size_t size;
  if ((failed ? nvrtcGetProgramLogSize : nvrtcGetPTXSize)(program, &size)) return 1;
  char *text = malloc(size);
  if (!text || (failed ? nvrtcGetProgramLog : nvrtcGetPTX)(program, text)) return 1;
  fputs(text, failed ? stderr : stdout);
  return failed;
}
