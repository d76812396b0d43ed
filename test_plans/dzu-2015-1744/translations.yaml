# The phrases of the regulation's catalogue, tests and standing rules.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # The catalogue
  "Regulation on technical conditions for level crossings (selected clauses)": {pl: "Rozporządzenie w sprawie warunków technicznych, jakim powinny odpowiadać skrzyżowania linii kolejowych oraz bocznic kolejowych z drogami i ich usytuowanie (wybrane przepisy)", cs: "Polská vyhláška o technických podmínkách křížení železničních tratí a vleček s pozemními komunikacemi (vybraná ustanovení)"}
  "Dz.U. 2015 poz. 1744 as amended by Dz.U. 2018 poz. 1876; since repealed, and still cited by Ie-119": {pl: "Dz.U. 2015 poz. 1744 ze zmianą Dz.U. 2018 poz. 1876; akt uchylony, nadal przywoływany w Ie-119", cs: "Dz.U. 2015 poz. 1744 ve znění Dz.U. 2018 poz. 1876; již zrušena, Ie-119 se na ni stále odvolává"}
  "exit delay": {pl: "opóźnienie rogatek zjazdowych", cs: "zpoždění výjezdových závor"}
  "lamps on": {pl: "załączenie latarek drąga", cs: "rozsvícení světel na břevnu"}
  "rate": {pl: "częstość", cs: "četnost"}
  "closed before train": {pl: "zamknięcie przed pociągiem", cs: "uzavření před vlakem"}
  "warning time": {pl: "czas ostrzegania", cs: "doba výstrahy"}
  # Tests and their checks
  "Line speed is allowed": {pl: "Prędkość na linii jest dopuszczalna", cs: "Traťová rychlost je přípustná"}
  "Warning times by calculation": {pl: "Czasy ostrzegania według obliczeń", cs: "Doby výstrahy podle výpočtu"}
  "Warning is neither too short nor too long": {pl: "Ostrzeganie nie jest ani za krótkie, ani za długie", cs: "Výstraha není příliš krátká ani příliš dlouhá"}
  "Warning is not left on for the next train": {pl: "Ostrzeganie nie pozostaje załączone do następnego pociągu", cs: "Výstraha nezůstává zapnuta do dalšího vlaku"}
  "Lights show before the booms fall": {pl: "Sygnalizatory świecą, zanim drągi zaczną opadać", cs: "Světla svítí dříve, než se břevna začnou sklápět"}
  "pre-warning, barrier {id}": {pl: "czas wstępnego ostrzegania, rogatka {id}", cs: "předzváněcí doba, závora {id}"}
  # Standing rules: each name, and its statement
  "No entry boom leaves the top without its pre-warning.": {pl: "Żaden drąg rogatki wjazdowej nie wychodzi z górnego położenia bez wstępnego ostrzegania.", cs: "Žádné břevno vjezdové závory neopustí horní polohu bez předzvánění."}
  "exit-delay": {pl: "opóźnienie rogatek zjazdowych", cs: "zpoždění výjezdových závor"}
  "The entry booms have been down for the declared delay when an exit boom leaves the top.": {pl: "Gdy drąg rogatki zjazdowej wychodzi z górnego położenia, rogatki wjazdowe są już zamknięte co najmniej przez zadeklarowany czas opóźnienia.", cs: "Když břevno výjezdové závory opouští horní polohu, jsou vjezdové závory dole již alespoň po dobu deklarovaného zpoždění."}
  "warning-time": {pl: "czas ostrzegania", cs: "doba výstrahy"}
  "Each signal has warned for the least warning time when a train reaches the road.": {pl: "Gdy pociąg dojeżdża do przejazdu, każdy sygnalizator ostrzega już co najmniej przez minimalny czas ostrzegania.", cs: "Když vlak dojede k přejezdu, dává každý výstražník výstrahu již alespoň po minimální dobu výstrahy."}
  "closed-before-train": {pl: "zamknięcie przed pociągiem", cs: "uzavření před vlakem"}
  "Each boom has been down for the least time when a train reaches the road.": {pl: "Gdy pociąg dojeżdża do przejazdu, każda rogatka jest już zamknięta co najmniej przez czas minimalny.", cs: "Když vlak dojede k přejezdu, je každé břevno dole již alespoň po minimální dobu."}
  "hold-after-train": {pl: "podtrzymanie ostrzegania po pociągu", cs: "doběh výstrahy po vlaku"}
  "The booms rise, or without booms the lights go out, no sooner than the hold time.": {pl: "Drągi podnoszą się, a na przejeździe bez rogatek światła gasną, nie wcześniej niż po czasie podtrzymania ostrzegania.", cs: "Břevna se zvedají, a na přejezdu bez závor světla zhasínají, nejdříve po době doběhu výstrahy."}
  "warning-ends": {pl: "zakończenie ostrzegania", cs: "ukončení výstrahy"}
  "A warning lasts no longer than the longest time before the fastest train, or with no cause. No clause says how soon the road opens. A warning that is left on for longer than this would be too long for any next train.": {pl: "Ostrzeganie przed najszybszym pociągiem ani ostrzeganie bez przyczyny nie trwa dłużej niż najdłuższy czas ostrzegania. Żaden przepis nie określa, jak szybko przejazd ma się otworzyć. Ostrzeganie pozostawione na dłużej byłoby za długie dla każdego następnego pociągu.", cs: "Výstraha před nejrychlejším vlakem ani výstraha bez příčiny netrvá déle než nejdelší dobu výstrahy. Žádné ustanovení neurčuje, jak brzy se má přejezd otevřít. Výstraha ponechaná déle by byla příliš dlouhá pro každý další vlak."}
  # Their exceptions
  "A reset or a loss of power (13.2), a critical fault (DzU 75), a boom that was broken or jammed at the top, a broken one that falls by its weight, or a fault on every signal.": {pl: "Reset lub zanik zasilania (13.2), usterka krytyczna (DzU 75), drąg wyłamany lub zablokowany w górnym położeniu, wyłamany drąg opadający pod własnym ciężarem albo usterka wszystkich sygnalizatorów.", cs: "Reset nebo výpadek napájení (13.2), kritická porucha (DzU 75), břevno přeražené nebo zablokované v horní poloze, přeražené břevno klesající vlastní vahou nebo porucha všech výstražníků."}
  "a train for which the site is not laid out, or that the controller could not follow all the way": {pl: "pociąg, dla którego przejazd nie został zaprojektowany lub którego sterownik nie mógł śledzić na całej drodze", cs: "vlak, pro který přejezd není navržen nebo který řídicí jednotka nemohla sledovat po celou jízdu"}
  "A faulty drive, and exit booms behind it or after a critical fault": {pl: "Uszkodzony napęd oraz rogatki zjazdowe, które na niego czekają, lub rogatki zjazdowe po usterce krytycznej", cs: "Vadný pohon a výjezdové závory, které na něj čekají, nebo výjezdové závory po kritické poruše"}
  "a faulty drive or signal": {pl: "uszkodzony napęd lub sygnalizator", cs: "vadný pohon nebo výstražník"}
  "a track whose sensors are switched off, or whose switch-off sensor is faulty when the command to open comes": {pl: "tor, którego czujniki są wyłączone lub którego czujnik wyłączający jest uszkodzony w chwili polecenia otwarcia", cs: "kolej, jejíž snímače jsou vypnuty nebo jejíž vypínací prvek je v okamžiku povelu k otevření vadný"}
  "anything that may keep the warning on": {pl: "wszystko, co może podtrzymywać ostrzeganie", cs: "cokoli, co smí výstrahu udržovat"}
  # What they watch
  "the warning": {pl: "ostrzeganie", cs: "výstraha"}
  "the time since the last axle": {pl: "czas od zjechania ostatniej osi", cs: "doba od poslední nápravy"}
  "boom {id} starts to rise": {pl: "początek podnoszenia drąga {id}", cs: "začátek zvedání břevna {id}"}
  "signal {id} goes dark": {pl: "zgaśnięcie sygnalizatora {id}", cs: "zhasnutí výstražníku {id}"}
  "the fastest train arrives": {pl: "dojazd najszybszego pociągu do przejazdu", cs: "příjezd nejrychlejšího vlaku k přejezdu"}
  "the opening of the road": {pl: "otwarcie przejazdu", cs: "otevření přejezdu"}
  "the warning lost its cause": {pl: "ustała przyczyna ostrzegania", cs: "pominula příčina výstrahy"}
