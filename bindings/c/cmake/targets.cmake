# Declares the libraries that Cargo built, in a build tree or an installation.
function(squares_import library_dir include_dir shared_name soname)
  add_library(squares::squares SHARED IMPORTED ${ARGN})
  set_target_properties(squares::squares PROPERTIES
    IMPORTED_LOCATION "${library_dir}/${shared_name}"
    IMPORTED_SONAME "${soname}"
    INTERFACE_INCLUDE_DIRECTORIES "${include_dir}")

  add_library(squares::static STATIC IMPORTED ${ARGN})
  set_target_properties(squares::static PROPERTIES
    IMPORTED_LOCATION "${library_dir}/libsquares.a"
    INTERFACE_INCLUDE_DIRECTORIES "${include_dir}"
    INTERFACE_LINK_LIBRARIES "pthread;${CMAKE_DL_LIBS};m")
endfunction()
