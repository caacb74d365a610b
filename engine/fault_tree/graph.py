"""The gate graph: cycles, the order in which to build gates, and the order of variables."""

from collections.abc import Mapping, Sequence

from engine.fault_tree.logic import Logic
from engine.fault_tree.stopwatch import loading


def find_cycle(inputs: Mapping[str, Sequence[str]]) -> list[str]:
    """Gates that lead back to the first of them, which is repeated at the end; empty if there are none."""
    import networkx as nx

    graph = nx.DiGraph((gate, each) for gate, below in inputs.items() for each in below if each in inputs)
    if nx.is_directed_acyclic_graph(graph):
        return []
    edges = nx.find_cycle(graph)
    return [edges[0][0], *(edge[1] for edge in edges)]


def bottom_up(logic: Logic) -> list[str]:
    """Every node after its inputs. Events come depth first, which keeps related ones together."""
    with loading():
        import networkx as nx

    graph = nx.DiGraph((gate, each) for gate, formula in logic.gates.items() for each in formula.inputs)
    graph.add_node(logic.top)
    return list(nx.dfs_postorder_nodes(graph, logic.top))
