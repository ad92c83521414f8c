#include "core/questions/game/json.hpp"

#include "core/questions/game/coupling_tally.hpp"
#include "core/questions/json/formula_json.hpp"

namespace pbisim::questions {

namespace {

const char* playerName(game::Player player) {
  return player == game::Player::Attacker ? "attacker" : "defender";
}

game::Player playerFrom(const std::string& role) {
  if (role != "attacker" && role != "defender")
    throw std::invalid_argument("the role is `attacker` or `defender`");
  return role == "attacker" ? game::Player::Attacker : game::Player::Defender;
}

UserMove userMoveFrom(const ModelJson& json, const Json& move) {
  const std::string kind = move.at("kind");
  if (kind == "pick") return json.pairFrom(move.at("pair"));
  const Index transition = move.value("transition", kNone);
  if (kind == "attack")
    return UserAttack{move.value("side", "") == "left" ? Side::Left : Side::Right, transition};
  if (kind != "defend") throw std::invalid_argument("a move is an `attack`, a `defend` or a `pick`");
  UserDefence defence{transition};
  for (const Json& weight : move.at("weights")) {
    const auto [from, to] = json.pairFrom(weight);
    defence.coupling.push_back({from, to, fractionFrom(weight.at(2))});
  }
  return defence;
}

Json describeMove(const ModelJson& json, const game::Position& position, Side side, MoveId move) {
  return {{"side", sideName(side)},
          {"transition", json.transition({stateOn(side, position.pair.value()), move})}};
}

Json describePly(const ModelJson& json, const game::Position& before, const game::Ply& ply) {
  if (const auto* attack = std::get_if<SidedMove>(&ply))
    return joined({{"kind", "attack"}}, describeMove(json, before, attack->side, attack->move));
  if (const auto* pair = std::get_if<Pair>(&ply)) return {{"kind", "pick"}, {"pair", json.pair(*pair)}};
  const auto& defence = std::get<game::Defence>(ply);
  Json fields{{"kind", "defend"}, {"weights", json.coupling(defence.coupling)}};
  if (before.attack)
    fields["reply"] = describeMove(json, before, opposite(before.attack->side), defence.reply);
  return fields;
}

Json describeTurn(const ModelJson& json, const GameWithMachine& played) {
  const game::Position& position = played.game().position();
  Json turn{{"kind", "pick"}, {"hint", describePly(json, position, played.advice().best.value())}};
  if (position.phase == game::Phase::Attack) {
    turn["kind"] = "attack";
    turn["options"] =
        listOf(bisimulation::attacksAt(json.model(), played.game().kind(), position.pair.value()),
               [&](const bisimulation::Attack& attack) {
                 return describeMove(json, position, attack.side, attack.move);
               });
  } else if (position.phase == game::Phase::Defend) {
    turn["kind"] = "defend";
    turn["options"] = Json::array();
    if (const std::optional<bisimulation::Attack>& attack = position.attack) {
      for (const MoveId reply : attack->replies)
        turn["options"].push_back(describeMove(json, position, opposite(attack->side), reply));
    }
  }
  return turn;
}

Json describeEnd(const ModelJson& json, const GameWithMachine& played) {
  const game::Position& end = played.game().position();
  // In the order of Phase.
  constexpr std::array kReasons{"labels", "noReply", "noAttack", "repeat"};
  Json fields{
      {"kind", "over"},
      {"winner", playerName(end.player())},
      {"reason", kReasons.at(static_cast<Index>(end.phase) - static_cast<Index>(game::Phase::LabelsDiffer))},
      {"pair", json.pair(end.pair.value())},
      {"labels", json.labels(end.pair.value())}};
  if (const std::optional<Mistake> mistake = played.mistake()) {
    fields["mistake"] = {
        {"ply", mistake->ply},
        {"better", describePly(json, played.game().positionBefore(mistake->ply), mistake->better)},
        {"apart", json.pair(mistake->apart)}};
  }
  return fields;
}

Json describeGame(const ModelJson& json, const GameWithMachine& played) {
  const game::Game& state = played.game();
  Json plies = Json::array();
  for (std::size_t ply = 0; ply < state.plies().size(); ++ply)
    plies.push_back(describePly(json, state.positionBefore(ply), state.plies()[ply]));
  const game::Advice& advice = played.advice();
  Json outlook{{"winner", playerName(advice.winner())}, {"sure", advice.isSure}};
  if (advice.rounds != kNone) outlook["attacks"] = advice.rounds;
  return {{"plies", std::move(plies)},
          {"turn", state.position().isOver() ? describeEnd(json, played) : describeTurn(json, played)},
          {"outlook", std::move(outlook)}};
}

Json describeTally(const ModelJson& json, const CouplingTally& tally) {
  const auto margin = [](const CouplingTally::Margin& line) -> Json {
    return {{"sum", fraction(line.sum)}, {"missing", fraction(line.missing)}};
  };
  const auto error = [](const CouplingTally::Error& cell) -> Json {
    return {{"row", cell.row}, {"column", cell.column}, {"message", cell.message}};
  };
  Json fields{{"rows", listOf(tally.rows, margin)},
              {"columns", listOf(tally.columns, margin)},
              {"errors", listOf(tally.errors, error)}};
  if (tally.coupling) fields["weights"] = json.coupling(*tally.coupling);
  return fields;
}

}  // namespace

Json gameDetail(const ModelJson& json, GameWithMachine& played, const std::string& kind,
                const Json& request) {
  if (kind == "apart") {
    const std::optional<DistinguishingFormula> formula =
        played.formulaBetween(json.pairFrom(request.at("pair")));
    return formula ? fieldsOf(*formula) : Json::object();
  }
  const game::Player user = playerFrom(request.at("role"));
  std::vector<UserMove> moves;
  for (const Json& move : request.at("moves")) moves.push_back(userMoveFrom(json, move));
  played.follow(user, moves);
  if (kind == "game") return describeGame(json, played);

  const MoveId reply = played.replyOf(request.value("transition", kNone));
  const auto [left, right] = played.game().toCouple(reply);
  if (kind == "tally") return describeTally(json, tallyCoupling(left, right, request.at("cells")));
  return {{"weights", json.coupling(played.bestCoupling(reply))}};
}

}  // namespace pbisim::questions
