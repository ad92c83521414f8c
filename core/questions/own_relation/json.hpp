#pragma once

#include "core/questions/json/answer_writer.hpp"
#include "core/questions/own_relation/answer.hpp"

namespace pbisim::questions {

std::unique_ptr<AnswerWriter> writerOf(Workspace& workspace, OwnRelationAnswer answer);

// What the answers of all variants have.
Json ownRelationFields(const ModelJson& json, const OwnRelationQuestion& question, const PairSet& pairs,
                       bool holds);
Json repairFields(const ModelJson& json, const std::vector<Pair>& failing,
                  const bisimulation::RelationRepair& repair);
// A pair has a `fault` exactly if it fails. Throws std::invalid_argument.
void requireFittingDetail(bool fails, const std::string& kind);

}  // namespace pbisim::questions
