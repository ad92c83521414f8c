#include "core/linear/glpk.hpp"

#include <csetjmp>

namespace pbisim::linear {

[[gnu::noinline]] bool withGlpk(const std::function<bool(glp_prob*, glp_smcp&)>& use) {
  // 0 and 1 mean that the environment is ready. Any other call would abort if it is not.
  if (glp_init_env() > 1) return false;
  std::jmp_buf escape;
  if (setjmp(escape) != 0) {
    glp_free_env();
    return false;
  }
  glp_error_hook([](void* target) { std::longjmp(*static_cast<std::jmp_buf*>(target), 1); }, &escape);
  // A fault switches the terminal back on, so a hook swallows the text.
  glp_term_hook([](void*, const char*) { return 1; }, nullptr);

  glp_prob* lp = glp_create_prob();
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_OFF;
  // A count, not a time: the result must not depend on the machine.
  settings.it_lim = 100'000;
  const bool result = use(lp, settings);
  glp_delete_prob(lp);
  glp_error_hook(nullptr, nullptr);
  return result;
}

}  // namespace pbisim::linear
