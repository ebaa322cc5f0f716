find_package(CLI11 REQUIRED)
tenua_require_version(CLI11 ${CLI11_VERSION} 2.1)
find_package(spdlog REQUIRED)
tenua_require_version(spdlog ${spdlog_VERSION} 1.10)

# Every target here gets these, and spdlog's, or the shared precompiled header would be passed over.
file(RELATIVE_PATH adapters ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/tenua/adapters)
add_compile_definitions(TENUA_VERSION="${PROJECT_VERSION}" TENUA_ADAPTERS_FROM_BIN="${adapters}")

# What the tools share, and all of tenua-unify but its main(): a user's function links to this to
# become a filter.
add_library(tenua-filter STATIC)
tenua_add_sources(tenua-filter FOLDERS common unify EXCEPT "/main\\.cpp$" COLD "common/|unify/(options|run)")
tenua_precompile(tenua-filter)
add_library(tenua::filter ALIAS tenua-filter)
set_target_properties(tenua-filter PROPERTIES EXPORT_NAME filter)
target_include_directories(tenua-filter PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(tenua-filter
  PUBLIC tenua
  PRIVATE spdlog::spdlog tenua::utf8proc
          $<BUILD_INTERFACE:tenua-internal> $<BUILD_INTERFACE:CLI11::CLI11>)

# Each folder with a main.cpp is a tool.
set(tenua_tools)
file(GLOB mains CONFIGURE_DEPENDS */main.cpp)
foreach(main IN LISTS mains)
  get_filename_component(folder ${main} DIRECTORY)
  get_filename_component(name ${folder} NAME)
  add_executable(tenua-${name})
  if(name STREQUAL unify)
    target_sources(tenua-${name} PRIVATE ${main})
  else()
    tenua_add_sources(tenua-${name} FOLDERS ${name} COLD .)
    tenua_precompile(tenua-${name} LIKE tenua-filter)
  endif()
  target_include_directories(tenua-${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(tenua-${name} PRIVATE tenua-filter tenua-internal spdlog::spdlog)
  list(APPEND tenua_tools tenua-${name})
endforeach()
set(tenua_tools ${tenua_tools} PARENT_SCOPE)
if(is_top_level)
  add_custom_target(tools DEPENDS ${tenua_tools})
endif()

# The tools look for adapters at ../share/tenua/adapters from their own folder, so the build tree
# has that shape too.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/tenua)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/adapters ${PROJECT_BINARY_DIR}/share/tenua/adapters
     SYMBOLIC)
