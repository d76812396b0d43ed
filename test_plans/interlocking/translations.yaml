# The phrases of an interlocking's tests and standing rules.
# The translations are model-written.
format: 1
kind: translations
phrases:
  # Standing rules
  "proceed-needs-a-locked-route": {pl: "sygnał zezwalający tylko przy utwierdzonym przebiegu", cs: "dovolující návěst jen při závěru cesty"}
  "A signal shows proceed or shunt only while a route of it is set, with all points detected.": {pl: "Sygnalizator zezwala na jazdę pociągową lub manewrową tylko wtedy, gdy jego przebieg jest nastawiony, a wszystkie zwrotnice mają kontrolę położenia.", cs: "Návěstidlo dovoluje jízdu vlaku nebo posun jen tehdy, je-li od něj postavena cesta a všechny výhybky mají dohled polohy."}
  "proceed-needs-a-clear-route": {pl: "sygnał zezwalający tylko przy wolnej drodze przebiegu", cs: "dovolující návěst jen při volné cestě"}
  "No signal shows proceed over an occupied section of its route, its overlap or its line.": {pl: "Żaden semafor nie zezwala na jazdę przy zajętym odcinku swojej drogi przebiegu, drogi ochronnej lub toru szlakowego.", cs: "Žádné návěstidlo nedovoluje jízdu, je-li obsazen úsek jeho cesty, prokluzové vzdálenosti nebo traťové koleje."}
  "no-conflicting-signals": {pl: "bez sygnałów dla przebiegów sprzecznych", cs: "žádné návěsti pro vyloučené cesty"}
  "Two routes that are in conflict are never signalled together.": {pl: "Dwa przebiegi sprzeczne nigdy nie mają jednocześnie sygnału zezwalającego.", cs: "Dvě navzájem vyloučené cesty nikdy nemají dovolující návěst současně."}
  "aspects-need-a-command": {pl: "sygnał tylko na polecenie", cs: "návěst jen na povel"}
  "A signal clears only on its command, and does not clear again by itself.": {pl: "Sygnał zezwalający wyświetla się tylko na polecenie i nie wyświetla się ponownie samoczynnie.", cs: "Dovolující návěst se rozsvítí jen na povel a sama se znovu nerozsvítí."}
  "stop-shows": {pl: "wyświetlanie sygnału Stój", cs: "svícení návěsti Stůj"}
  "A signal shows stop exactly while it is not cleared.": {pl: "Sygnalizator wskazuje „Stój” wtedy i tylko wtedy, gdy nie zezwala na jazdę.", cs: "Návěstidlo ukazuje „Stůj“ právě tehdy, když nedovoluje jízdu."}
  "distant-follows": {pl: "tarcza ostrzegawcza zgodna z semaforem", cs: "předvěst odpovídá hlavnímu návěstidlu"}
  "A distant signal is clear exactly while its main signal shows proceed.": {pl: "Tarcza ostrzegawcza zapowiada sygnał zezwalający wtedy i tylko wtedy, gdy wskazuje go jej semafor.", cs: "Předvěst předvěstí dovolující návěst právě tehdy, když ji ukazuje její hlavní návěstidlo."}
  "no-point-moves-under-a-train": {pl: "bez przestawiania zwrotnicy pod taborem", cs: "žádné přestavení výhybky pod vozidlem"}
  "No motor starts while its point's section is occupied.": {pl: "Żaden napęd nie rusza, gdy odcinek jego zwrotnicy jest zajęty.", cs: "Žádný přestavník se nerozběhne, je-li úsek jeho výhybky obsazen."}
  "The special command. A throw that has begun may end.": {pl: "Polecenie specjalne. Rozpoczęte przestawianie może się zakończyć.", cs: "Zvláštní povel. Započaté přestavování se smí dokončit."}
  "locked-points-stand": {pl: "unieruchomienie utwierdzonych zwrotnic", cs: "výhybky pod závěrem se nepřestavují"}
  "No point of a route, of its flank or of its overlap moves while the route is signalled.": {pl: "Żadna zwrotnica drogi przebiegu, ochrony bocznej ani drogi ochronnej nie przestawia się, gdy przebieg ma sygnał zezwalający.", cs: "Žádná výhybka cesty, její boční ochrany ani prokluzové vzdálenosti se nepřestavuje, dokud pro cestu svítí dovolující návěst."}
  "points-need-a-command": {pl: "przestawianie zwrotnic tylko na polecenie", cs: "přestavení výhybky jen na povel"}
  "A motor runs only after a command for its point, its partner, or a route of theirs.": {pl: "Napęd pracuje tylko po poleceniu dla jego zwrotnicy, dla zwrotnicy sprzężonej lub dla ich przebiegu.", cs: "Přestavník běží jen po povelu pro svou výhybku, pro výhybku s ní spřaženou nebo pro některou jejich cestu."}
  "{id} has no locked route": {pl: "brak utwierdzonego przebiegu od sygnalizatora {id}", cs: "od návěstidla {id} není cesta pod závěrem"}
  "a route against {id} is signalled": {pl: "sygnał zezwalający dla przebiegu sprzecznego z {id}", cs: "dovolující návěst pro cestu vyloučenou s {id}"}
  "no command was given": {pl: "nie wydano polecenia", cs: "nebyl zadán povel"}
  "{id} is cleared": {pl: "sygnalizator {id} zezwala na jazdę", cs: "návěstidlo {id} dovoluje jízdu"}
  "{id} is not cleared": {pl: "sygnalizator {id} nie zezwala na jazdę", cs: "návěstidlo {id} nedovoluje jízdu"}
  "a route that locks it is signalled": {pl: "przebieg, który ją utwierdza, ma sygnał zezwalający", cs: "svítí dovolující návěst pro cestu, která ji drží pod závěrem"}
  # Blocks
  "Permission needs its three conditions": {pl: "Danie pozwolenia wymaga spełnienia trzech warunków", cs: "Udělení traťového souhlasu vyžaduje splnění tří podmínek"}
  "A departure needs permission and a clear line": {pl: "Wyjazd wymaga pozwolenia i wolnego toru szlakowego", cs: "Odjezd vyžaduje traťový souhlas a volnou traťovou kolej"}
  "The home signal does not depend on the block": {pl: "Semafor wjazdowy nie zależy od blokady liniowej", cs: "Vjezdové návěstidlo nezávisí na traťovém zabezpečovacím zařízení"}
  "The block locks and is freed by its last condition": {pl: "Blokada liniowa zostaje zablokowana i zwalnia się po spełnieniu ostatniego warunku", cs: "Traťové zabezpečovací zařízení se zablokuje a uvolní se splněním poslední podmínky"}
  "A consent can be taken back": {pl: "Zgodę można cofnąć", cs: "Souhlas lze odvolat"}
  "none": {pl: "brak", cs: "žádná"}
  "line occupied": {pl: "tor szlakowy zajęty", cs: "traťová kolej obsazena"}
  "their route": {pl: "przebieg ze stacji sąsiedniej", cs: "cesta ze sousední stanice"}
  "home signal": {pl: "semafor wjazdowy", cs: "vjezdové návěstidlo"}
  "the home signal": {pl: "semafor wjazdowy", cs: "vjezdové návěstidlo"}
  "the first section": {pl: "pierwszy odcinek", cs: "první úsek"}
  "the line": {pl: "tor szlakowy", cs: "traťová kolej"}
  "refused with no permission": {pl: "odmowa przy braku pozwolenia", cs: "odmítnutí bez traťového souhlasu"}
  "refused with the line occupied": {pl: "odmowa przy zajętym torze szlakowym", cs: "odmítnutí při obsazené traťové koleji"}
  # Points
  "A command throws the point": {pl: "Polecenie przestawia zwrotnicę", cs: "Povel přestaví výhybku"}
  "The desk shows that the motor runs": {pl: "Pulpit wskazuje pracę napędu", cs: "Ovládací pult indikuje chod přestavníku"}
  "A point that falls short goes back": {pl: "Zwrotnica, która nie osiąga położenia końcowego, wraca", cs: "Výhybka, která nedosáhne koncové polohy, se vrátí"}
  "Only the special command throws an occupied point": {pl: "Zajętą zwrotnicę przestawia tylko polecenie specjalne", cs: "Obsazenou výhybku přestaví jen zvláštní povel"}
  "A closed point moves and takes no route": {pl: "Zwrotnicę zamkniętą ruchowo można przestawić, ale nie można utwierdzić przez nią przebiegu", cs: "Výhybku uzavřenou pro jízdy lze přestavit, ale nelze přes ni postavit cestu"}
  "A blocked point stands and takes a route": {pl: "Zwrotnicy zastopowanej nie można przestawić, ale można utwierdzić przez nią przebieg", cs: "Zablokovanou výhybku nelze přestavit, ale lze přes ni postavit cestu"}
  "No point moves with its power off": {pl: "Bez napięcia nastawczego żadna zwrotnica się nie przestawia", cs: "Při vypnutém napájení přestavníků se žádná výhybka nepřestaví"}
  "A special command takes two steps": {pl: "Polecenie specjalne jest dwuetapowe", cs: "Zvláštní povel se zadává ve dvou krocích"}
  "Lost detection under a vehicle shows as trailed": {pl: "Utrata kontroli położenia pod taborem jest sygnalizowana jako rozprucie", cs: "Ztráta dohledu polohy pod vozidlem se indikuje jako rozřez"}
  "Changes and faults are logged": {pl: "Zmiany stanu i usterki są rejestrowane", cs: "Změny stavu a poruchy se zaznamenávají"}
  "{id} is refused": {pl: "przebieg {id} odrzucony", cs: "cesta {id} odmítnuta"}
  "{id}, over its partner": {pl: "przebieg {id} przez zwrotnicę sprzężoną", cs: "cesta {id} přes spřaženou výhybku"}
  "{id}, once it is reopened": {pl: "przebieg {id} po odwołaniu zamknięcia zwrotnicy", cs: "cesta {id} po zrušení uzavření výhybky"}
  "no second one": {pl: "drugie polecenie specjalne nie zostaje wykonane", cs: "druhý zvláštní povel se neprovede"}
  "the log has \"moving\"": {pl: "rejestr zdarzeń zawiera wpis: przestawianie zwrotnicy", cs: "archiv událostí obsahuje záznam: přestavování výhybky"}
  "the log has \"lost\"": {pl: "rejestr zdarzeń zawiera wpis: utrata kontroli położenia", cs: "archiv událostí obsahuje záznam: ztráta dohledu polohy"}
  "the log has \"cleared\"": {pl: "rejestr zdarzeń zawiera wpis: sygnał zezwalający", cs: "archiv událostí obsahuje záznam: dovolující návěst"}
  "the log has \"occupied\"": {pl: "rejestr zdarzeń zawiera wpis: zajętość odcinka", cs: "archiv událostí obsahuje záznam: obsazení úseku"}
  # The release of a route
  "A train releases its route section by section": {pl: "Pociąg zwalnia przebieg sekcyjnie", cs: "Vlak ruší závěr své cesty po úsecích"}
  "A shunting move releases its route": {pl: "Skład manewrujący zwalnia swój przebieg", cs: "Posunový díl zruší závěr své cesty"}
  "No section is released before the one behind it": {pl: "Żadna sekcja nie zwalnia się przed sekcją poprzednią", cs: "Závěr žádného úseku se nezruší dříve než závěr úseku předchozího"}
  "A command releases a train route": {pl: "Polecenie zwalnia przebieg pociągowy", cs: "Povel zruší závěr vlakové cesty"}
  "A command releases a shunting route": {pl: "Polecenie zwalnia przebieg manewrowy", cs: "Povel zruší závěr posunové cesty"}
  "Emergency release with the approach clear": {pl: "Doraźne zwolnienie przy wolnym odcinku zbliżania", cs: "Nouzové zrušení závěru při volném přibližovacím úseku"}
  "Emergency release waits for an approaching train": {pl: "Doraźne zwolnienie jest opóźnione, gdy zbliża się pociąg", cs: "Nouzové zrušení závěru se zpozdí, blíží-li se vlak"}
  "It waits though the signal was put to stop first": {pl: "Zwolnienie jest opóźnione także po wcześniejszym nastawieniu sygnału „Stój”", cs: "Zrušení závěru se zpozdí i po předchozím přestavení návěstidla na „Stůj“"}
  "A second emergency command does not skip the wait": {pl: "Drugie polecenie doraźnego zwolnienia nie pomija opóźnienia", cs: "Druhý povel k nouzovému zrušení závěru neobejde zpoždění"}
  "A train in the route halts the release": {pl: "Pociąg w drodze przebiegu wstrzymuje zwolnienie", cs: "Vlak v cestě zastaví rušení závěru"}
  "A shunting area waits for an approaching train": {pl: "Zwolnienie rejonu manewrowego jest opóźnione, gdy zbliża się pociąg", cs: "Zrušení závěru posunového obvodu se zpozdí, blíží-li se vlak"}
  "The overlap stays locked after the train is in": {pl: "Droga ochronna pozostaje utwierdzona po wjeździe pociągu", cs: "Prokluzová vzdálenost zůstává po vjezdu vlaku pod závěrem"}
  "{id} is still locked": {pl: "utwierdzenie {id} trwa", cs: "závěr {id} trvá"}
  "{id} is free": {pl: "zwrotnica {id} zwolniona", cs: "výhybka {id} bez závěru"}
  "the signal does not clear again": {pl: "sygnał zezwalający nie wyświetla się ponownie", cs: "dovolující návěst se znovu nerozsvítí"}
  "\"release\" frees the route": {pl: "polecenie zwolnienia zwalnia przebieg", cs: "povel ke zrušení zruší závěr cesty"}
  "\"emergency\" frees the route": {pl: "polecenie doraźnego zwolnienia zwalnia przebieg", cs: "povel k nouzovému zrušení zruší závěr cesty"}
  "\"{id}\" frees the route": {pl: "polecenie „{id}” zwalnia przebieg", cs: "povel „{id}“ zruší závěr cesty"}
  "the route is released in the end": {pl: "przebieg zostaje ostatecznie zwolniony", cs: "závěr cesty se nakonec zruší"}
  "the overlap is released in the end": {pl: "droga ochronna zostaje ostatecznie zwolniona", cs: "závěr prokluzové vzdálenosti se nakonec zruší"}
  # The route table
  "A route throws and locks its points": {pl: "Przebieg przestawia i utwierdza swoje zwrotnice", cs: "Cesta přestaví své výhybky a provede jejich závěr"}
  "A route locks no other point": {pl: "Przebieg nie utwierdza innych zwrotnic", cs: "Cesta nedrží pod závěrem žádnou jinou výhybku"}
  "Each conflicting route is refused": {pl: "Każdy przebieg sprzeczny jest odrzucany", cs: "Každá vyloučená cesta je odmítnuta"}
  "A conflict holds while the first route is still setting": {pl: "Wykluczenie obowiązuje już podczas nastawiania pierwszego przebiegu", cs: "Výluka cest platí již během stavění první cesty"}
  "A conflict holds until the first route is released": {pl: "Wykluczenie obowiązuje do zwolnienia pierwszego przebiegu", cs: "Výluka cest platí do zrušení závěru první cesty"}
  "No point starts under a vehicle that comes during the setting": {pl: "Żadna zwrotnica nie rusza pod taborem, który wjechał podczas nastawiania przebiegu", cs: "Žádná výhybka se nezačne přestavovat pod vozidlem, které najede během stavění cesty"}
  "Each other route can be set beside it": {pl: "Każdy przebieg niesprzeczny można nastawić jednocześnie", cs: "Každou nevyloučenou cestu lze postavit současně"}
  "A train route needs each section clear": {pl: "Przebieg pociągowy wymaga niezajętości każdego swojego odcinka", cs: "Vlaková cesta vyžaduje volnost každého svého úseku"}
  "A train route needs no other section": {pl: "Przebieg pociągowy nie zależy od innych odcinków", cs: "Vlaková cesta nezávisí na jiných úsecích"}
  "A signal needs the detection of each point": {pl: "Sygnał zezwalający wymaga kontroli położenia każdej zwrotnicy", cs: "Dovolující návěst vyžaduje dohled polohy každé výhybky"}
  "A point that falls short cancels the route": {pl: "Zwrotnica, która nie osiąga położenia końcowego, anuluje przebieg", cs: "Výhybka, která nedosáhne koncové polohy, zruší stavění cesty"}
  "locked": {pl: "przebieg utwierdzony", cs: "cesta pod závěrem"}
  "signalled": {pl: "sygnał zezwalający", cs: "dovolující návěst"}
  "at stop again": {pl: "ponownie sygnał „Stój”", cs: "znovu návěst „Stůj“"}
  "entered": {pl: "pociąg w drodze przebiegu", cs: "vlak v cestě"}
  "being released": {pl: "w trakcie zwalniania", cs: "během rušení závěru"}
  "{id} goes to {id2}": {pl: "zwrotnica {id} przestawia się w położenie {id2}", cs: "výhybka {id} se přestaví do polohy {id2}"}
  "point {id} stands": {pl: "zwrotnica {id} nie przestawia się", cs: "výhybka {id} se nepřestavuje"}
  "the delay still ran": {pl: "odliczanie opóźnienia jeszcze trwało", cs: "doba zpoždění ještě běžela"}
  "{id} is signalled": {pl: "sygnał zezwalający dla przebiegu {id}", cs: "dovolující návěst pro cestu {id}"}
  "with no route, the signal stays at stop": {pl: "bez przebiegu semafor nadal wskazuje „Stój”", cs: "bez postavené cesty zůstává návěst „Stůj“"}
  "refused with {id} occupied": {pl: "odmowa przy zajętym odcinku {id}", cs: "odmítnutí při obsazeném úseku {id}"}
  "the point does not go back": {pl: "zwrotnica nie wraca", cs: "výhybka se nevrací"}
  # Signals and power
  "The first axle puts the signal to stop": {pl: "Pierwsza oś zmienia sygnał na „Stój”", cs: "První náprava přestaví návěstidlo na „Stůj“"}
  "A command puts the signal to stop": {pl: "Polecenie zmienia sygnał na „Stój”", cs: "Povel přestaví návěstidlo na „Stůj“"}
  "The distant signal follows": {pl: "Tarcza ostrzegawcza zmienia sygnał wraz z semaforem", cs: "Předvěst sleduje hlavní návěstidlo"}
  "A shunting signal shows until the last axle": {pl: "Sygnał manewrowy świeci do zjechania ostatniej osi", cs: "Návěst dovolující posun svítí až do projetí poslední nápravy"}
  "The substitute signal ends in time": {pl: "Sygnał zastępczy gaśnie w wymaganym czasie", cs: "Přivolávací návěst zhasne ve stanovené době"}
  "The exit signal needs the link to be ready": {pl: "Semafor wyjazdowy wymaga gotowości uzależnionego przejazdu", cs: "Odjezdové návěstidlo vyžaduje pohotovost navázaného přejezdu"}
  "The loss of a feed changes nothing": {pl: "Zanik jednego zasilania niczego nie zmienia", cs: "Výpadek jedné napájecí přípojky nic nezmění"}
