# A user's project that takes only the inline header: from an installation, or from the source.
cmake_minimum_required(VERSION 3.20)
project(consumer C)

if(FETCH_SCRIPT)
  include("${FETCH_SCRIPT}")
else()
  find_package(squares 0.1 REQUIRED)
endif()

add_executable(example "${EXAMPLE}")
target_link_libraries(example PRIVATE squares::inline)
