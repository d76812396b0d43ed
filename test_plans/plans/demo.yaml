format: 1
kind: plan
name: demo
description: A part of Ie-119 and its regulation, with all four injections and the scope
tests:
  - ie-119
  - dzu-2015-1744
