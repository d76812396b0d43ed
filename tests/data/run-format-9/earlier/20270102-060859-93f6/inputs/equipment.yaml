format: 1
kind: equipment
name: box
wires: {a: {driven_by: rig}}
