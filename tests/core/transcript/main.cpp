// Serves calls natively, under the sanitizers, so that a test can compare the replies with the wasm's.
// Each call on standard input is a line `method count parameters`, and then `count` texts, each after a line
// with its length. Each reply is one line.
#include <iostream>

#include "core/session/session.hpp"

int main() {
  pbisim::session::Session session;
  std::string method;
  std::string parameters;
  for (std::size_t count = 0; std::cin >> method >> count && std::getline(std::cin, parameters);) {
    std::vector<std::string> texts(count);
    for (std::string& text : texts) {
      std::streamsize length = 0;
      (std::cin >> length).ignore();
      text.resize(static_cast<std::size_t>(length));
      std::cin.read(text.data(), length);
    }
    std::cout << session.call(method, parameters, texts) << '\n';
  }
}
