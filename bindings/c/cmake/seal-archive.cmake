# Makes the ELF archive TO from Cargo's FROM.a, with no global symbol but those of FROM.so.
#
# Cargo's exports all of Rust's runtime. A program would get its sqrt and fmod in place of libm's,
# and could not link another Rust library too.
if(NOT "${FROM}.a" IS_NEWER_THAN "${TO}" AND NOT "${CMAKE_CURRENT_LIST_FILE}" IS_NEWER_THAN "${TO}")
  return()
endif()

function(run)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
  set(output "${output}" PARENT_SCOPE)
endfunction()

run("${NM}" --dynamic --defined-only "${FROM}.so")
string(REGEX MATCHALL " squares_[a-z0-9_]+" roots "${output}")
list(TRANSFORM roots REPLACE " " "--undefined=")

get_filename_component(directory "${TO}" DIRECTORY)
set(object "${directory}/squares.o")
run("${LD}" -r --gc-sections ${roots} "${FROM}.a" -o "${object}")
# Bitcode would bring the symbols back under LTO. A group would be dropped for another library's.
# Stripping removes the references of the code that was collected; our names stay, for profilers.
run("${OBJCOPY}" --wildcard "--keep-global-symbol=squares_*"
  --strip-unneeded "--keep-symbol=*squares*"
  --remove-section=.llvmbc --remove-section=.llvmcmd --remove-section=.group "${object}")
file(REMOVE "${TO}")
run("${AR}" rcs "${TO}" "${object}")
file(REMOVE "${object}")
