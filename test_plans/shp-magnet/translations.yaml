# The phrases of the tests of an SHP track magnet.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "Resonance and dynamic resistance": {pl: "Częstotliwość rezonansowa i rezystancja dynamiczna", cs: "Rezonanční kmitočet a dynamický odpor"}
  "Coupling to the reference coil": {pl: "Sprzężenie z cewką wzorcową", cs: "Vazba s referenční cívkou"}
  "the impedance has a peak within 15% of the nominal frequency": {pl: "impedancja ma maksimum w granicach 15% od częstotliwości znamionowej", cs: "impedance má maximum do 15 % od jmenovitého kmitočtu"}
  "the magnet's coil is neither open nor shorted": {pl: "cewka elektromagnesu nie ma przerwy ani zwarcia", cs: "cívka magnetu není přerušená ani zkratovaná"}
