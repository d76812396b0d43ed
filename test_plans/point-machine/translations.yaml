# The phrases of a point machine's tests.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "A non trailable machine holds": {pl: "Siła trzymania napędu nierozpruwalnego", cs: "Přídržná síla nerozřezného přestavníku"}
  "A trailable machine holds until it trails": {pl: "Siła trzymania napędu rozpruwalnego do chwili rozprucia", cs: "Přídržná síla rozřezného přestavníku do okamžiku rozřezu"}
  "the ram reached the limit, or the machine gave way": {pl: "siłownik osiągnął siłę graniczną lub napęd ustąpił", cs: "zatěžovací válec dosáhl mezní síly nebo přestavník povolil"}
