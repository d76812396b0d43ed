# The summaries are model-written, in our own words. The Polish text governs.
format: 1
kind: catalogue
document: UTK-S-06
title: Annex S-06 to the list of the President of UTK, on placing and sighting of signals
edition: Undated text
language: pl
needs_any: [road, interlocking]
sections:
  placing: Signals, treadles and danger points
  sighting: Sighting of signals
  replacement: Return of a signal to stop
places:
  At the Top signals: [sighting]
clauses:
  placing.1:
    summary: The point that returns a semaphore to stop is 15 m or more from it.
    pl: Miejsce oddziaływania, które zmienia sygnał na „Stój”, leży co najmniej 15 m od semafora.
    cs: Místo, kde vlak vrací hlavní návěstidlo na Stůj, je od něj nejméně 15 m.
    method: analysis
    concerns: semaphores
    figures: {least_distance: 15 m, least_on_minor_lines: 5 m, greatest_at_entry: 30 m}
    note: Secondary and local lines may use 5 m if the cab is past before the aspect changes. The 30 m is for entry semaphores at posts with track vacancy detection.
    note_pl: Na liniach drugorzędnych i znaczenia miejscowego można przyjąć 5 m, jeśli kabina minie semafor przed zmianą sygnału. Wartość 30 m dotyczy semaforów wjazdowych na posterunkach z kontrolą niezajętości torów.
    note_cs: Na tratích druhého řádu a místního významu smí být 5 m, mine-li kabina návěstidlo před změnou návěsti. Hodnota 30 m platí pro vjezdová návěstidla dopraven s kontrolou volnosti kolejí.
  placing.2:
    summary: A shunting signal is -1 m to +30 m from its detection point, and 15 m or more from a danger point if it guards a flank.
    pl: Tarcza manewrowa stoi od -1 m do +30 m od punktu oddziaływania, a jako ochrona boczna co najmniej 15 m od miejsca niebezpiecznego.
    cs: Seřaďovací návěstidlo stojí -1 m až +30 m od svého místa ovlivnění, a zajišťuje-li boční ochranu, nejméně 15 m od nebezpečného místa.
    method: analysis
    concerns: shunting signals
    figures: {least_offset: -1 m, greatest_offset: 30 m, least_to_danger_point: 15 m}
  placing.3:
    summary: Entry and manned block semaphores stand 100 m or more before danger; exit and route ones, an overlap before it.
    pl: Semafor wjazdowy lub odstępowy obsługiwany stoi co najmniej 100 m przed miejscem niebezpiecznym, a wyjazdowy lub drogowskazowy o długość drogi ochronnej przed nim.
    cs: Vjezdová a obsluhovaná oddílová návěstidla stojí nejméně 100 m před nebezpečným místem, odjezdová a cestová o prokluzovou vzdálenost před ním.
    method: analysis
    concerns: semaphores
    figures: {least_to_danger_point: 100 m}
  placing.4:
    summary: The overlap past an exit or route semaphore depends on the entry speed.
    pl: Droga ochronna za semaforem wyjazdowym lub drogowskazowym zależy od prędkości wjazdu.
    cs: Prokluzová vzdálenost za odjezdovým nebo cestovým návěstidlem závisí na vjezdové rychlosti.
    method: analysis
    concerns: semaphores
  placing.4.a:
    summary: Above 60 km/h the overlap is 100 m.
    pl: Przy prędkości wjazdu ponad 60 km/h droga ochronna ma 100 m.
    cs: Nad 60 km/h je prokluzová vzdálenost 100 m.
    method: analysis
    concerns: semaphores
    figures: {overlap: 100 m, speed: 60 km/h}
  placing.4.b:
    summary: Up to 60 km/h the overlap is 50 m.
    pl: Przy prędkości wjazdu do 60 km/h droga ochronna ma 50 m.
    cs: Do 60 km/h je prokluzová vzdálenost 50 m.
    method: analysis
    concerns: semaphores
    figures: {overlap: 50 m, speed: 60 km/h}
  placing.4.c:
    summary: A track that ends at a buffer stop needs no overlap.
    pl: Tor zakończony kozłem oporowym może nie mieć drogi ochronnej.
    cs: Kolej ukončená zarážedlem prokluzovou vzdálenost mít nemusí.
    method: analysis
    concerns: semaphores
    obligation: permitted
    note: This is the unnumbered sentence after the second bullet.
    note_pl: To nienumerowane zdanie po drugim tiret.
    note_cs: Jde o nečíslovanou větu za druhou odrážkou.
  placing.5:
    summary: Eight kinds of place count as danger points.
    pl: Jest osiem rodzajów miejsc niebezpiecznych.
    cs: Za nebezpečné místo se považuje osm druhů míst.
    method: analysis
    concerns: semaphores
  placing.5.a:
    summary: Where another route's overlap ends is a danger point.
    pl: Miejscem niebezpiecznym jest koniec drogi ochronnej innego przebiegu.
    cs: Nebezpečným místem je konec prokluzové vzdálenosti jiné jízdní cesty.
    method: analysis
    concerns: semaphores
  placing.5.b:
    summary: The detector that clears a block section is a danger point.
    pl: Miejscem niebezpiecznym jest urządzenie oddziaływania, które zwalnia odstęp blokowy.
    cs: Nebezpečným místem je prvek, který uvolňuje traťový oddíl.
    method: analysis
    concerns: semaphores
  placing.5.c:
    summary: Where the tails of trains regularly stand is a danger point.
    pl: Miejscem niebezpiecznym jest punkt, w którym stale zatrzymuje się koniec pociągu.
    cs: Nebezpečným místem je místo, kde pravidelně stojí konce vlaků.
    method: analysis
    concerns: semaphores
  placing.5.d:
    summary: A turnout's toe or fouling point is a danger point.
    pl: Miejscem niebezpiecznym jest ukres albo początek rozjazdu.
    cs: Nebezpečným místem je začátek výhybky nebo její námezník.
    method: analysis
    concerns: semaphores
  placing.5.e:
    summary: The shunting limit at a W5 board is a danger point.
    pl: Miejscem niebezpiecznym jest granica przetaczania przy wskaźniku W5.
    cs: Nebezpečným místem je hranice posunu u označníku W5.
    method: analysis
    concerns: semaphores
  placing.5.f:
    summary: The start of a turnout's detection zone is a danger point, if over 5 m from its toe or fouling point.
    pl: Miejscem niebezpiecznym jest początek strefy kontroli niezajętości rozjazdu, gdy leży ponad 5 m od ukresu lub początku rozjazdu.
    cs: Nebezpečným místem je začátek úseku kontroly volnosti výhybky, leží-li více než 5 m od jejího začátku nebo námezníku.
    method: analysis
    concerns: semaphores
    figures: {distance_to_exceed: 5 m}
  placing.5.g:
    summary: A derailer, or the end of a trap siding, is a danger point.
    pl: Miejscem niebezpiecznym jest wykolejnica albo koniec żeberka ochronnego.
    cs: Nebezpečným místem je výkolejka nebo konec odvratné koleje.
    method: analysis
    concerns: semaphores
  placing.5.h:
    summary: The fouling point of a diamond is a danger point.
    pl: Miejscem niebezpiecznym jest ukres skrzyżowania torów.
    cs: Nebezpečným místem je námezník kolejové křižovatky.
    method: analysis
    concerns: semaphores
  sighting.1:
    summary: The sighting distance depends on the kind of signal and the top approach speed V in km/h.
    pl: Wymagana widoczność sygnału zależy od rodzaju sygnalizatora i największej dozwolonej prędkości zbliżania V w km/h.
    cs: Požadovaná viditelnost závisí na druhu návěstidla a na nejvyšší rychlosti přibližování V v km/h.
    method: none
    needs: [road, top_signals]
  sighting.1.a:
    summary: An entry semaphore's sighting distance depends on the class of line.
    pl: Wymagana widoczność semafora wjazdowego zależy od kategorii linii.
    cs: Požadovaná viditelnost vjezdového návěstidla závisí na kategorii trati.
    method: inspection
    concerns: semaphores
  sighting.1.a.1:
    summary: On trunk and primary lines an entry semaphore is seen from 400 m, or from 10·V/3 m above 120 km/h.
    pl: Na linii magistralnej i pierwszorzędnej semafor wjazdowy widać z co najmniej 400 m, a powyżej 120 km/h z 10·V/3 m.
    cs: Na magistrálních tratích a tratích prvního řádu je vjezdové návěstidlo vidět ze 400 m, nad 120 km/h z 10·V/3 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 400 m, speed: 120 km/h}
  sighting.1.a.2:
    summary: On secondary lines an entry semaphore is seen from 300 m.
    pl: Na linii drugorzędnej semafor wjazdowy widać z co najmniej 300 m.
    cs: Na tratích druhého řádu je vjezdové návěstidlo vidět ze 300 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 300 m}
  sighting.1.a.3:
    summary: On local lines an entry semaphore is seen from 100 m.
    pl: Na linii znaczenia miejscowego semafor wjazdowy widać z co najmniej 100 m.
    cs: Na tratích místního významu je vjezdové návěstidlo vidět ze 100 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 100 m}
  sighting.1.b:
    summary: Block semaphores, and exit and route ones on through tracks, are seen from 10·V/4 m and at least 200 m.
    pl: Semafor odstępowy, a przy torze z przebiegami bez zatrzymania także wyjazdowy i drogowskazowy, widać z 10·V/4 m i z co najmniej 200 m.
    cs: Oddílová návěstidla, a u kolejí s průjezdy také odjezdová a cestová, jsou vidět z 10·V/4 m a nejméně z 200 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 200 m}
  sighting.1.c:
    summary: Exit semaphores where no train runs through, and all on local lines, are seen from 50 m.
    pl: Semafor wyjazdowy przy torze, po którym nie ma przebiegów bez zatrzymania, i każdy semafor na linii znaczenia miejscowego widać z co najmniej 50 m.
    cs: Odjezdová návěstidla u kolejí bez průjezdů a všechna hlavní návěstidla na tratích místního významu jsou vidět z 50 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 50 m}
    note: For entry semaphores on local lines, sighting.1.a.3 asks for 100 m.
    note_pl: Dla semaforów wjazdowych na liniach znaczenia miejscowego punkt sighting.1.a.3 wymaga 100 m.
    note_cs: Pro vjezdová návěstidla na tratích místního významu požaduje bod sighting.1.a.3 vzdálenost 100 m.
  sighting.1.d:
    summary: Each Top signal is seen from 10·V/4 m and at least 200 m.
    pl: Każdą tarczę ostrzegawczą przejazdową (Top) widać z 10·V/4 m i z co najmniej 200 m.
    cs: Každý přejezdník Top je vidět z 10·V/4 m a nejméně z 200 m.
    method: inspection
    needs: [road, top_signals]
    figures: {sighting_time: 9 s, least_sighting: 200 m}
    note: V is the highest speed, in km/h, at which a train may approach the signal. 10·V/4 m is 9 s of travel at that speed.
    note_pl: V to największa dozwolona prędkość zbliżania się do tarczy, w km/h. 10·V/4 m to 9 s jazdy z tą prędkością.
    note_cs: V je nejvyšší rychlost v km/h, kterou se vlak smí k návěstidlu blížit. 10·V/4 m je 9 s jízdy touto rychlostí.
    demands:
      distance:
        summary: The shortest sighting distance of any Top signal, as measured on site, is 200 m or more.
        pl: Najmniejsza zmierzona w terenie widoczność tarczy Top wynosi co najmniej 200 m.
        cs: Nejmenší viditelnost kteréhokoli přejezdníku Top, změřená na místě, je nejméně 200 m.
        method: inspection
        limits:
          sighting_distance: {min: 200 m}
      time:
        summary: Each Top signal is in view for 9 s or more. Give the least value of 3.6 · sighting distance in m / V in km/h.
        pl: Każdą tarczę Top widać przez co najmniej 9 s jazdy. Podaje się najmniejszą wartość 3,6 · widoczność w m / V w km/h.
        cs: Každý přejezdník Top je vidět nejméně 9 s. Uveďte nejmenší hodnotu výrazu 3,6 · viditelnost v m / V v km/h.
        method: inspection
        limits:
          time_in_view: {min: 9 s}
  sighting.1.e:
    summary: A semaphore's light bars and lit indicators are seen from 10·V/5 m and at least 200 m.
    pl: Pasy świetlne i wskaźniki wyświetlane na semaforze widać z 10·V/5 m i z co najmniej 200 m.
    cs: Světelné pruhy a svítící indikátory hlavního návěstidla jsou vidět z 10·V/5 m a nejméně z 200 m.
    method: inspection
    concerns: semaphores
    figures: {least_sighting: 200 m}
  sighting.1.f:
    summary: A shunting signal is seen from 50 m.
    pl: Tarczę manewrową widać z co najmniej 50 m.
    cs: Seřaďovací návěstidlo je vidět z 50 m.
    method: inspection
    concerns: shunting signals
    figures: {least_sighting: 50 m}
  sighting.1.g:
    summary: There are enough hump signals to keep the aspect in view throughout the push.
    pl: Tarcz rozrządowych jest tyle, aby ich wskazania było widać na całej drodze spychania.
    cs: Spádovištních návěstidel je tolik, aby byla návěst vidět po celou dobu sunutí.
    method: inspection
    concerns: hump signals
  sighting.2:
    summary: Any Top signals that stand in a group for several tracks appear in their true order, from the sighting distance on.
    pl: Jeśli tarcze Top różnych torów stoją w grupie, to od granicy wymaganej widoczności maszynista widzi je w rzeczywistej kolejności.
    cs: Stojí-li přejezdníky Top pro více kolejí ve skupině, jeví se od hranice požadované viditelnosti ve skutečném pořadí.
    method: inspection
    needs: [road, top_signals, several_tracks]
    note: The annex speaks of train signals. We count Top signals among them.
    note_pl: Załącznik mówi o sygnalizatorach pociągowych. Zaliczamy do nich tarcze Top.
    note_cs: Příloha hovoří o návěstidlech pro vlaky. Přejezdníky Top k nim počítáme.
  sighting.3:
    summary: Either the terrain hides no Top signal within its sighting distance, or a remedy of the annex is used.
    pl: Przeszkody terenowe nie ograniczają wymaganej widoczności żadnej tarczy Top albo zastosowano rozwiązanie przewidziane w załączniku.
    cs: Buď terén v požadované vzdálenosti viditelnosti nezakrývá žádný přejezdník Top, nebo je použito opatření podle přílohy.
    method: inspection
    needs: [road, top_signals]
    note: Repeaters and W11a boards are for semaphores, so a Top signal's only remedy is a speed limit.
    note_pl: Sygnalizatory powtarzające i wskaźniki W11a dotyczą semaforów, więc dla tarczy Top pozostaje tylko ograniczenie prędkości.
    note_cs: Opakovací návěstidla a upozorňovadla W11a jsou určena pro hlavní návěstidla, u přejezdníku Top proto zbývá jen omezení rychlosti.
  sighting.3.a:
    summary: A manned semaphore gets up to three repeaters, unless it is an entry one on automatic block.
    pl: Zasłonięty semafor obsługiwany ma do trzech sygnalizatorów powtarzających, chyba że jest wjazdowym na szlaku z samoczynną blokadą liniową.
    cs: Obsluhované hlavní návěstidlo dostane až tři opakovací návěstidla, není-li to vjezdové návěstidlo na trati s automatickým blokem.
    method: inspection
    concerns: semaphores
  sighting.3.b:
    summary: On automatic block, W11a boards announce a semaphore that drops out of view.
    pl: Na szlaku z samoczynną blokadą liniową przed semaforem, którego nie widać w sposób ciągły, stoją wskaźniki W11a.
    cs: Na trati s automatickým blokem ohlašují upozorňovadla W11a návěstidlo, které není vidět nepřetržitě.
    method: inspection
    concerns: semaphores
  sighting.3.c:
    summary: Each Top signal is either seen from far enough, or has a permanent local speed limit that is worked out from its real sighting distance.
    pl: Każdą tarczę Top widać z wymaganej odległości albo obowiązuje przed nią stałe punktowe ograniczenie prędkości, wyliczone z rzeczywistej widoczności.
    cs: Každý přejezdník Top je buď vidět z požadované vzdálenosti, nebo před ním platí trvalé místní omezení rychlosti vypočtené z jeho skutečné viditelnosti.
    method: inspection
    needs: [road, top_signals]
  replacement.1:
    summary: A light semaphore returns to stop behind the train's front; a mechanical one with an electric clutch, behind its last axle.
    pl: Semafor świetlny zmienia sygnał na „Stój” po minięciu go przez czoło pociągu, a kształtowy ze sprzęgłem elektrycznym po minięciu przez ostatnią oś.
    cs: Světelné hlavní návěstidlo se vrací na Stůj za čelem vlaku, mechanické s elektrickou spojkou za jeho poslední nápravou.
    method: test
    needs: [interlocking]
    limits:
      replacement: {max: declared.replacement_time}
    note: The rig tests light signals only.
    note_pl: Stanowisko bada tylko semafory świetlne.
    note_cs: Stanoviště zkouší jen světelná návěstidla.
