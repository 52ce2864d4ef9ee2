cmake_minimum_required(VERSION 3.20)

file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/../../Cargo.toml" version REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(squares VERSION "${version}" LANGUAGES C)

include(CheckLanguage)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

option(SQUARES_LIBRARY "Build the library, which needs Rust, beside the inline header" ON)
option(SQUARES_FORTRAN "Build the Fortran module, if there is a compiler" ON)
set(SQUARES_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Cargo's output directory")

# The ABI only grows, so its number stays 1.
if(APPLE)
  set(shared_name libsquares.1.dylib)
  set(soname "@rpath/${shared_name}")
  set(name_flag "-Wl,-install_name,${soname}")
else()
  set(shared_name libsquares.so.1)
  set(soname "${shared_name}")
  set(name_flag "-Wl,-soname,${soname}")
endif()

# The installed files name each other by relative paths, so that the prefix can be chosen or moved later.
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/squares")
file(RELATIVE_PATH lib_to_include "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_package_config_file(cmake/squares-config.cmake.in package/squares-config.cmake
  INSTALL_DESTINATION "${package_dir}" NO_SET_AND_CHECK_MACRO)
write_basic_package_version_file(package/squares-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/package/squares-config.cmake"
  "${PROJECT_BINARY_DIR}/package/squares-config-version.cmake" DESTINATION "${package_dir}")

include(cmake/inline.cmake)
if(NOT SQUARES_LIBRARY)
  return()
endif()
find_program(SQUARES_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT SQUARES_CARGO)
  message(WARNING "squares: found no Cargo, so there is only squares::inline. Install Rust for the "
    "library, or set SQUARES_LIBRARY=OFF.")
  return()
endif()
if(WIN32 OR CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "For Windows or another machine, use: cargo build --release -p squares-c")
endif()

# Whatever the build type, the library is optimised. Cargo decides what is out of date.
set(built "${SQUARES_CARGO_TARGET_DIR}/release/libsquares_c")
set(library_dir "${PROJECT_BINARY_DIR}")
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  set(make_static "${CMAKE_COMMAND}" "-DFROM=${built}" "-DTO=${library_dir}/libsquares.a"
    "-DNM=${CMAKE_NM}" "-DLD=${CMAKE_LINKER}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}"
    -P "${PROJECT_SOURCE_DIR}/cmake/seal-archive.cmake")
else()
  set(make_static
    "${CMAKE_COMMAND}" -E copy_if_different "${built}.a" "${library_dir}/libsquares.a")
endif()
add_custom_target(squares_cargo ALL
  COMMAND "${CMAKE_COMMAND}" -E env --unset=CARGO_BUILD_TARGET
    "${SQUARES_CARGO}" rustc --locked --release --lib --target-dir "${SQUARES_CARGO_TARGET_DIR}"
    -- "-Clink-arg=${name_flag}"
  COMMAND ${make_static}
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different
    "${built}${CMAKE_SHARED_LIBRARY_SUFFIX}" "${library_dir}/${shared_name}"
  BYPRODUCTS "${library_dir}/libsquares.a" "${library_dir}/${shared_name}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  VERBATIM)

include(cmake/targets.cmake)
squares_import("${library_dir}" "${PROJECT_SOURCE_DIR}/include" "${shared_name}" "${soname}" GLOBAL)
add_dependencies(squares::squares squares_cargo)
add_dependencies(squares::static squares_cargo)

configure_file(cmake/squares.pc.in squares.pc @ONLY)
set(link_name "${PROJECT_BINARY_DIR}/package/libsquares${CMAKE_SHARED_LIBRARY_SUFFIX}")
file(CREATE_LINK "${shared_name}" "${link_name}" SYMBOLIC)

install(FILES include/squares.h include/squares.hpp include/squares_ranges.hpp TYPE INCLUDE)
install(FILES "${library_dir}/libsquares.a" "${link_name}" TYPE LIB)
install(PROGRAMS "${library_dir}/${shared_name}" TYPE LIB)
install(FILES "${PROJECT_BINARY_DIR}/squares.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
install(FILES cmake/targets.cmake DESTINATION "${package_dir}")

if(SQUARES_FORTRAN)
  check_language(Fortran)
endif()
if(SQUARES_FORTRAN AND CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  set(modules "${PROJECT_BINARY_DIR}/modules")
  file(MAKE_DIRECTORY "${modules}")
  add_library(squares_fortran STATIC
    fortran/squares_c.f90 fortran/squares_keys.f90 fortran/squares_staging.f90 fortran/squares.f90)
  add_library(squares::fortran ALIAS squares_fortran)
  set_target_properties(squares_fortran PROPERTIES
    EXPORT_NAME fortran Fortran_MODULE_DIRECTORY "${modules}" POSITION_INDEPENDENT_CODE ON)
  # Any thread may call, so no local may be static.
  target_compile_options(squares_fortran PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-frecursive>)
  # With no build type, as in the manual's commands, CMake would not optimise.
  target_compile_options(squares_fortran PRIVATE $<$<CONFIG:>:-O2>)
  target_include_directories(squares_fortran PUBLIC "$<BUILD_INTERFACE:${modules}>")
  target_link_libraries(squares_fortran PUBLIC squares::squares)

  # A directory of their own, because pkg-config drops /usr/include and Fortran does not search it.
  set(module_dir "${CMAKE_INSTALL_INCLUDEDIR}/squares-fortran")
  install(TARGETS squares_fortran EXPORT squares-fortran INCLUDES DESTINATION "${module_dir}")
  install(EXPORT squares-fortran NAMESPACE squares:: DESTINATION "${package_dir}")
  install(DIRECTORY "${modules}/" DESTINATION "${module_dir}")
  configure_file(cmake/squares-fortran.pc.in squares-fortran.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/squares-fortran.pc"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
else()
  message(STATUS "squares: leaving out the Fortran module")
endif()
