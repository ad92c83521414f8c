// Every size at which pbisim refuses work, stops early or shows less. docs/formats.md lists the main ones for
// users. Constants that only choose between two methods, or tune one, stand beside that method.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "core/model/ids.hpp"
#include "core/model/wording.hpp"

namespace pbisim {

// A question that will not be answered. The message says why, and what to ask instead.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The engine. The build reads this line, and gives the wasm that much memory.
constexpr int kMaxMemoryGigabytes = 2;

// Input past these limits is an error.
constexpr Index kMaxFileBytes = Index{256} << 20U;
constexpr Index kMaxStates = 10'000'000;
constexpr int kMaxDigits = 10'000;
constexpr int kMaxNesting = 1'000;
constexpr Index kMaxPartitionPairs = 1'000'000;
constexpr Index kMaxProcessStates = 1'000'000;
constexpr std::uint64_t kMaxProcessArrows = 16'000'000;
constexpr std::size_t kMaxTermParts = 50'000'000;
constexpr std::size_t kMaxTermNameBytes = std::size_t{400} << 20U;
// Of an expression with its formulas written out. A worker's call stack has no room for much more.
constexpr Index kMaxExpressionHeight = kMaxNesting + 10;
constexpr std::uint64_t kMaxExpressionSize = 1'000'000;
constexpr std::size_t kMaxProgramVariables = 10'000;
constexpr std::size_t kMaxProgramCommands = 1'000'000;
constexpr std::size_t kMaxSynchronisationEntries = 4'000'000;
// A program passes these within seconds, and its model fits the memory.
constexpr Index kMaxProgramStates = 5'000'000;
constexpr std::size_t kMaxProgramBranches = 25'000'000;
constexpr std::size_t kMaxPackedStateBytes = std::size_t{256} << 20U;
constexpr std::uint64_t kMaxInitialSearchWork = 300'000'000;

// A question past these limits is refused.
constexpr std::uint64_t kMaxNetworkCells = 25'000'000;
constexpr std::uint64_t kMaxTransportCells = 1'000'000;
constexpr Index kMaxSimilarityPairs = 20'000'000;
constexpr Index kMaxStatesOfBuiltInRelation = 500;
constexpr std::uint64_t kMaxStatesOverAllLevels = 10'000'000;
constexpr std::uint64_t kMaxFormulaCells = 4'000'000'000;
constexpr std::uint64_t kMaxCharacteristicConjuncts = 2'000'000;
constexpr std::uint64_t kMaxDistancePairs = 1'000'000;
constexpr std::uint64_t kMaxDistanceBytes = std::uint64_t{800} << 20U;
// For exact distances: minutes of work, 64 MB of digits, and about 500 MB of factors.
constexpr std::uint64_t kMaxExactOperations = 400'000'000'000;
constexpr std::uint64_t kMaxExactBits = std::uint64_t{1} << 29U;
constexpr std::uint64_t kMaxFactorEntries = 20'000'000;
constexpr std::uint64_t kMaxPairsInGameRound = 250'000;
constexpr Index kMaxIterate = 1'000;
constexpr std::uint64_t kMaxWeakBytes = std::uint64_t{1'200} << 20U;
// For one linear program about a combined or weak transition.
constexpr std::size_t kMaxProgramEntries = 500'000;
constexpr Index kMaxExactPivots = 20'000;

// Past these limits there is an answer, and it says what it lacks.
constexpr Index kMaxSteps = 200'000;
constexpr Index kMaxStatesOnTheFly = 200;
constexpr Index kMaxDistinguishingSubformulas = 1'000'000;
constexpr Index kMaxDistinguishingEvaluations = 10'000'000;
constexpr std::size_t kMaxDistinguishingBytes = std::size_t{16} << 20U;
constexpr Index kMaxEquationsSolved = 2'000;
constexpr Index kMaxRewrittenSubformulas = 50'000;
constexpr std::size_t kMaxCharacteristicBytes = 200'000;
constexpr std::uint64_t kMaxFixedPointCheckSteps = 2'000'000;
constexpr int kMaxFixedPointCheckNesting = 100;
constexpr std::uint64_t kMaxWeakFormulaWork = 100'000'000;
constexpr Index kMaxStatesOfFreerHint = 2'000;
constexpr std::size_t kMaxGameLinks = 500'000;
constexpr std::size_t kMaxSweepSums = 256;
constexpr std::size_t kMaxSweepCoincidences = 2'000;
constexpr std::size_t kMaxConstantCandidates = 200;
constexpr std::uint64_t kMaxNoiseSearchWork = 4'000'000;

// Past these limits less is listed or drawn, and the answer is the same.
constexpr std::size_t kMaxErrors = 100;
constexpr std::size_t kMaxFormulaNotices = 20;
constexpr std::size_t kMaxNamesListed = 2'000;
// The actions from which the names to hide are offered. Any action can be hidden.
constexpr Index kMaxActionsGrouped = 100'000;
constexpr Index kMaxNumeralsListed = 500;
constexpr std::size_t kMaxNumeralBytes = 40;
constexpr std::size_t kMaxBytesSearchedForNumerals = std::size_t{128} << 10U;
constexpr Index kDefaultGraphStates = 150;
constexpr std::size_t kMaxTransitionsDrawnFromState = 64;
constexpr Index kMaxFailuresMarked = 500;
constexpr std::uint64_t kMaxNetworkCellsDrawn = 40'000;
constexpr std::size_t kMaxRepliesListed = 20;
constexpr Index kMaxStatesInWeakSteps = 200;
constexpr Index kMaxStatesInReply = 1'000;
constexpr std::size_t kMaxHullCorners = 40;
constexpr std::size_t kMaxWeakStorySteps = 30;
constexpr std::size_t kMaxStorySteps = 500;
constexpr std::size_t kMaxStoryMasses = 20'000;
constexpr Index kMaxStatesInSplits = 1'000;
constexpr std::size_t kMaxSplitReasons = 12;
constexpr std::size_t kMaxSubformulasDrawn = 2'000;
constexpr std::size_t kMaxSatisfyingStatesListed = 2'000;
constexpr std::uint64_t kMaxShorteningWork = 1'000'000;
constexpr std::uint64_t kMaxWeakShorteningWork = 30'000;
constexpr std::size_t kMaxGroundMetricStates = 60;
constexpr std::uint64_t kMaxTransportCellsTraced = 2'500;
constexpr std::size_t kMaxTransportCostsListed = 400;
constexpr Index kMaxHeatMapLines = 30;
constexpr Index kMaxHeatMapRounds = 40;
constexpr std::uint64_t kMaxIterateCost = 2'000'000;
constexpr std::size_t kMaxSweepTransitions = 60;
constexpr std::size_t kMaxMetricEntriesListed = 200;

}  // namespace pbisim
