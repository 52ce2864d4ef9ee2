# squares::inline, the header with nothing to link. It needs no Rust.
add_library(squares_inline INTERFACE)
add_library(squares::inline ALIAS squares_inline)
set_target_properties(squares_inline PROPERTIES EXPORT_NAME inline)
target_include_directories(squares_inline INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")

install(FILES include/squares_inline.h TYPE INCLUDE)
install(DIRECTORY include/squares_inline TYPE INCLUDE)
install(TARGETS squares_inline EXPORT squares-inline INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT squares-inline NAMESPACE squares:: DESTINATION "${package_dir}")
configure_file(cmake/squares-inline.pc.in squares-inline.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/squares-inline.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
