# The phrases of an SHP unit on a vehicle.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "SHP unit": {pl: "urządzenie SHP", cs: "zařízení SHP"}
  "Select cab {id}": {pl: "Wybór kabiny {id}", cs: "Volba kabiny {id}"}
  "cab {id} is ready": {pl: "kabina {id} gotowa", cs: "kabina {id} připravena"}
  "the warning in cab {id}": {pl: "ostrzeżenie w kabinie {id}", cs: "výstraha v kabině {id}"}
  "light and sound in cab {id}": {pl: "sygnał optyczny i dźwiękowy w kabinie {id}", cs: "světelná a zvuková výstraha v kabině {id}"}
  "a magnet at {n} km/h": {pl: "elektromagnes torowy przy {n} km/h", cs: "traťový magnet při {n} km/h"}
  "the button": {pl: "przycisk czujności", cs: "tlačítko bdělosti"}
  "the pedal": {pl: "pedał czujności", cs: "pedál bdělosti"}
  "At {n} s, for {n2} s: {a}, on {id}": {pl: "W chwili {n} s, przez {n2} s: {a}, na wejściu {id}", cs: "V čase {n} s, po dobu {n2} s: {a}, na vstupu {id}"}
  "pressed the button and released the brake": {pl: "naciśnięcie przycisku czujności i wyluzowanie hamulca", cs: "stisknutí tlačítka bdělosti a odbrzdění"}
  "switched it off and on": {pl: "wyłączenie i włączenie urządzenia", cs: "vypnutí a zapnutí zařízení"}
  "switched_off is held": {pl: "wyłączenie urządzenia", cs: "vypnutí zařízení"}
  "release is pressed": {pl: "naciśnięcie przycisku luzowania hamulca", cs: "stisknutí tlačítka odbrzdění"}
  "release is held": {pl: "przytrzymanie przycisku luzowania hamulca", cs: "přidržení tlačítka odbrzdění"}
  "brake": {pl: "hamowanie", cs: "brzdění"}
  "brake starts": {pl: "początek hamowania", cs: "začátek brzdění"}
  "brake ends": {pl: "koniec hamowania", cs: "konec brzdění"}
  "The PC was too late to work \"{id}\" at the time planned.": {pl: "Komputer nie zdążył wysterować „{id}” w zaplanowanej chwili.", cs: "Počítač nestihl sepnout „{id}“ v plánovaném čase."}
