// The smallest filter that a user could write.
#include <tenua/filter.hpp>

int main(int argc, char** argv) {
  return tenua::run_filter(argc, argv, "give-up", [](auto& /*problem*/, auto& /*unifier*/) {
    return tenua::Outcome::fail;
  });
}
