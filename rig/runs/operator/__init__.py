"""Steps that a person does: questions, their answers, and the checks that those make."""
