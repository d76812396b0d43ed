format: 1
kind: answers
answers: {Lab/1.red: yes, Lab/3: no}
