#include "unify/run.hpp"

int main(int argc, char** argv) { return tenua::tools::run_unify("tenua-unify", argc, argv); }
