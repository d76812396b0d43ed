# The phrases of the tests of SHP on a vehicle.
# The translations are model-written.
format: 1
kind: translations
phrases:
  "A magnet gives a warning and then the brake": {pl: "Elektromagnes torowy wywołuje ostrzeżenie, a potem hamowanie", cs: "Traťový magnet vyvolá výstrahu a poté brzdění"}
  "A second magnet does not restart the time": {pl: "Drugi elektromagnes torowy nie uruchamia odliczania od nowa", cs: "Druhý traťový magnet nespustí měření doby znovu"}
  "A press in time ends the warning": {pl: "Potwierdzenie czujności w porę kończy ostrzeżenie", cs: "Včasné potvrzení bdělosti ukončí výstrahu"}
  "A press outside the warning does not avert the brake": {pl: "Naciśnięcie poza czasem ostrzeżenia nie zapobiega hamowaniu", cs: "Stisk mimo dobu výstrahy brzdění neodvrátí"}
  "A stuck button is not vigilance": {pl: "Zakleszczony przycisk nie potwierdza czujności", cs: "Zaseknuté tlačítko nepotvrzuje bdělost"}
  "The driver breaks off a braking": {pl: "Maszynista przerywa hamowanie", cs: "Strojvedoucí přeruší brzdění"}
  "It can be released over a magnet": {pl: "Urządzenie można odblokować nad elektromagnesem torowym", cs: "Zařízení lze odblokovat nad traťovým magnetem"}
  "Every magnet is noticed": {pl: "Każdy elektromagnes torowy zostaje wykryty", cs: "Každý traťový magnet je zachycen"}
  "It works from either cab": {pl: "Urządzenie działa z obu kabin", cs: "Zařízení pracuje z obou kabin"}
  "The unused cab is off": {pl: "Nieużywana kabina jest wyłączona", cs: "Neobsazená kabina je vypnuta"}
  "Only the pick up of the cab in use counts": {pl: "Działa tylko czujnik indukcyjny używanej kabiny", cs: "Účinný je jen snímač obsazené kabiny"}
  "The recorder gets each event": {pl: "Rejestrator pokładowy otrzymuje każde zdarzenie", cs: "Záznamové zařízení obdrží každou událost"}
  "It is switched off and on": {pl: "Wyłączenie i włączenie urządzenia", cs: "Vypnutí a zapnutí zařízení"}
  # Their cases
  "button": {pl: "przycisk", cs: "tlačítko"}
  "pedal": {pl: "pedał", cs: "pedál"}
  "at once": {pl: "natychmiast", cs: "ihned"}
  "half way": {pl: "w połowie czasu", cs: "v polovině doby"}
  "just in time": {pl: "w ostatniej chwili", cs: "na poslední chvíli"}
  "before the magnet": {pl: "przed elektromagnesem torowym", cs: "před traťovým magnetem"}
  "too late": {pl: "za późno", cs: "příliš pozdě"}
  "{n}% of top speed": {pl: "{n}% prędkości maksymalnej", cs: "{n} % nejvyšší rychlosti"}
  # Their checks
  "the lamp lights": {pl: "zaświecenie lampki", cs: "rozsvícení kontrolky"}
  "the lamp lights again": {pl: "ponowne zaświecenie lampki", cs: "opětovné rozsvícení kontrolky"}
  "the buzzer sounds": {pl: "załączenie buczka", cs: "zaznění bzučáku"}
  "the second warning": {pl: "drugie ostrzeżenie", cs: "druhá výstraha"}
