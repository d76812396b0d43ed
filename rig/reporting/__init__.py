"""Views of the journal: Allure, diagrams and the terminal."""
