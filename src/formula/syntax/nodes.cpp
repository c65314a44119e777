#include "formula/syntax/nodes.hpp"

#include "algebra/number_parser.hpp"

namespace smallx::formula {

Node make_node(Op op, std::size_t position, std::vector<Node> operands, std::string name) {
  Node node;
  node.op = op;
  node.position = position;
  node.operands = std::move(operands);
  node.name = std::move(name);
  return node;
}

Node make_number(const std::string& decimal, std::size_t position) {
  constexpr std::size_t kMostDigits = 100000;
  if (decimal.size() > kMostDigits)
    throw PlacedError("a number has at most 100000 digits; no option raises this limit", position);
  Node node = make_node(Op::number, position, {}, decimal);
  try {
    node.value = decimal_value(decimal);
  } catch (const LimitError& error) {
    throw PlacedError(error.what(), position);
  }
  return node;
}

Node make_integer(long value, std::size_t position) {
  Node size = make_number(std::to_string(std::abs(value)), position);
  if (value >= 0) return size;
  return make_node(Op::negate, position, moved(std::move(size)));
}

Node make_variable(std::string name, std::size_t position) {
  return make_node(Op::variable, position, {}, std::move(name));
}

Node make_defined(std::string name, std::shared_ptr<const Definition> definition, std::size_t position,
                  std::vector<Node> arguments) {
  Node node = make_node(Op::defined, position, std::move(arguments), std::move(name));
  node.definition = std::move(definition);
  return node;
}

Node joined(Op op, std::vector<Node> operands) {
  const std::size_t position = operands[0].position;
  return operands.size() == 1 ? std::move(operands[0]) : make_node(op, position, std::move(operands));
}

std::optional<mpq_class> literal_value(const Node& node) {
  if (node.op == Op::number) return node.value;
  const bool is_fraction =
      node.op == Op::multiply && node.operands.size() == 2 && node.operands[1].op == Op::invert;
  if (node.op != Op::negate && !is_fraction) return std::nullopt;
  const auto first = literal_value(node.operands[0]);
  if (!first) return std::nullopt;
  if (!is_fraction) return mpq_class(-*first);
  const auto divisor = literal_value(node.operands[1].operands[0]);
  if (!divisor || *divisor == 0) return std::nullopt;
  return mpq_class(*first / *divisor);
}

std::optional<std::vector<mpq_class>> literal_values(const std::vector<Node>& nodes) {
  std::vector<mpq_class> values;
  for (const Node& node : nodes) {
    const auto value = literal_value(node);
    if (!value) return std::nullopt;
    values.push_back(*value);
  }
  return values;
}

}  // namespace smallx::formula
