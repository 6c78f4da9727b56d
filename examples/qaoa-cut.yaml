# The size of the cut that one QAOA layer finds in a ring of four nodes. Each edge's qubit is 1 where the edge is cut.
name: QAOA cut
process:
  type: circuit
  weights: [0, 0, 0, 0, 1, 1, 1, 1]
  qasm: |
    OPENQASM 3.0;
    include "stdgates.inc";
    gate cost a, b { cx a, b; rz(-pi/4) b; cx a, b; }
    gate cut a, b, edge { cx a, edge; cx b, edge; }
    qubit[4] node;
    qubit[4] edge;
    h node;
    cost node[0], node[1]; cost node[1], node[2]; cost node[2], node[3]; cost node[3], node[0];
    rx(pi/4) node;
    cut node[0], node[1], edge[0]; cut node[1], node[2], edge[1];
    cut node[2], node[3], edge[2]; cut node[3], node[0], edge[3];
estimate:
  - {type: mean}
  - {type: distribution}
