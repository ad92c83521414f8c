#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/id_table.hpp"

namespace pbisim {

// Distinct strings, numbered in the order in which they came.
class Names {
 public:
  Index intern(std::string_view name);
  // The name's number, or kNone.
  Index find(std::string_view name) const;
  const std::string& operator[](Index id) const { return names_[id]; }
  Index size() const { return countOf(names_); }
  const std::vector<std::string>& all() const { return names_; }

 private:
  std::vector<std::string> names_;
  IdTable table_;
};

// Works out names for numbered states, which then take no memory.
class StateNaming {
 public:
  virtual ~StateNaming() = default;
  virtual std::string nameOf(StateId state) const = 0;
  // The state of that name, or kNone.
  virtual StateId find(std::string_view name) const = 0;
};

// The names of a model's states. States that are named by their numbers take no memory.
class StateNames {
 public:
  StateNames() = default;
  // With a naming, each state is still found by its number too.
  explicit StateNames(Index count, std::shared_ptr<const StateNaming> naming = nullptr)
      : runs_{{"", count, nullptr, std::move(naming)}} {}
  explicit StateNames(Names names);

  // Adds the states of `other` after these, with a prefix before each name.
  void append(const StateNames& other, const std::string& prefix);

  Index size() const;
  bool areNumbers() const { return runs_.size() == 1 && runs_[0].prefix.empty() && !runs_[0].names; }
  std::string operator[](StateId state) const;
  // The state of that name, or kNone.
  StateId find(std::string_view name) const;

 private:
  struct Run {
    std::string prefix;
    Index count;
    std::shared_ptr<const Names> names;
    std::shared_ptr<const StateNaming> naming;
  };
  std::vector<Run> runs_;
};

}  // namespace pbisim
