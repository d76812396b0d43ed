# The summaries are model-written, in our own words. The Czech text governs.
format: 1
kind: catalogue
document: TS-1-2018-Z
title: SŽDC specification of the warning system for foot crossings to platforms (VZPK)
edition: In force from 1 June 2018 by the cover; article 6.2 says 1 July 2018
language: cs
needs: [foot]
sections:
  1: Introduction
  2: The warning system
  3: Control
  4: Related communication equipment
  5: Transitional provisions
  B: Example crossing table
declared:
  reaction_time:
    meaning: The longest time from a sensor or a command to the outputs. Every standing rule needs it.
    example: 0.2 s
    max: 3 s
    reason: The example table of Annex B allows 3 s for the reaction. A longer one takes time from the walker.
    pl: Przykładowa tabela w załączniku B przewiduje 3 s na reakcję. Dłuższa reakcja zabiera czas pieszemu.
    cs: Vzorová tabulka v příloze B počítá s reakcí 3 s. Delší reakce ubírá čas chodci.
  fault_detection_time:
    meaning: The longest time from a fault to its report, and until a spare part has taken over. Every standing rule needs it.
    example: 0.5 s
    max: 4 s
    reason: A spare lamp or source must take over well within the shortest Stůj, or one fault would leave a train unannounced.
    pl: Rezerwowe światło lub źródło dźwięku musi przejąć pracę na samym początku najkrótszego sygnału Stůj, inaczej jedna usterka zostawiłaby pociąg bez ostrzeżenia.
    cs: Záložní světlo či zdroj zvuku musí převzít funkci hned na začátku Stůj, jinak by jedna porucha nechala vlak bez výstrahy.
  release_time:
    meaning: The longest time from the last axle, or from a command, to the opening.
    example: 2.5 s
    used_by: [3.6.1, 3.6.2, 3.6.a, 3.6.b, 3.13.b]
    max: 10 s
    reason: Stůj must end as soon as it can behind a train. A longer wait is not that.
    pl: Sygnał Stůj ma się skończyć jak najszybciej po przejeździe pociągu. Dłuższe czekanie temu przeczy.
    cs: Stůj má skončit co nejdříve po projetí vlaku. Delší čekání tomu neodpovídá.
  timer_tolerance:
    meaning: The time by which a timer of some minutes may be early or late.
    example: 2 s
    used_by: [3.4.1, 3.5.1, 3.6.2]
    max: 15 s
    reason: It is 5% of the 5 minutes of 3.18. With more, the times that the text sets would no longer be tested.
    pl: To 5% z 5 minut według 3.18. Przy większej tolerancji czasy podane w tekście nie byłyby już sprawdzane.
    cs: Je to 5 % z 5 minut podle 3.18. Při větší toleranci by se předepsané doby už neověřovaly.
  remote_delay:
    meaning: The longest time from an event to its entry in the log.
    example: 2 s
    used_by: [3.20.a, 3.20.b]
    max: 10 s
    reason: With a larger error, the log could not tell the order of the events in one Stůj.
    pl: Przy większym błędzie z zapisu nie dałoby się odczytać kolejności zdarzeń podczas jednego sygnału Stůj.
    cs: Při větší chybě by ze záznamu nebylo patrné pořadí událostí během jednoho Stůj.
  lamp_skew:
    meaning: The longest time for which one lamp of a signal is lit without the other.
    example: 50 ms
    max: 200 ms
    reason: A flash lasts about half a second. Lamps that differ by much more than a third of it are not in step.
    pl: Błysk trwa około pół sekundy. Światła, które różnią się o znacznie więcej niż jego jedną trzecią, nie migają zgodnie.
    cs: Záblesk trvá asi půl sekundy. Světla, která se liší o mnohem víc než jeho třetinu, nesvítí ve shodné fázi.
  slowest_flash:
    meaning: The lowest rate at which the red lights flash.
    example: 50 /min
    min: 30 /min
    reason: A slower light is dark for over a second, in which a walker may set out.
    pl: Wolniejsze światło jest ciemne dłużej niż sekundę, a w tym czasie pieszy może ruszyć.
    cs: Pomalejší světlo je tmavé déle než sekundu a chodec mezitím může vykročit.
  fastest_flash:
    meaning: The highest rate at which the red lights flash.
    example: 70 /min
    max: 150 /min
    reason: A faster light flickers, and is no longer seen as the flashing red of a crossing.
    pl: Szybsze światło migocze i nie wygląda już jak czerwone światło migające na przejeździe.
    cs: Rychlejší světlo kmitá a už nepůsobí jako přerušované červené světlo přejezdu.
  pre_warning:
    meaning: The time from the start of Stůj until the booms start to fall. It is no less than t_v.
    example: 11 s
    used_by: [2.22, 2.23, 2.25.1]
    needs: [barriers]
    min: 4 s
    reason: A walker needs that long to cross even one track. The crossing table gives the site's own time.
    pl: Tyle czasu pieszy potrzebuje na przejście nawet jednego toru. Czas dla danego miejsca podaje tabela przejścia.
    cs: Tak dlouho chodec přechází i jedinou kolej. Dobu pro dané místo určuje tabulka přechodu.
  opening_time:
    meaning: The time t_ks, from a failure of the interlocking to the automatic opening.
    example: 430 s
    min: 330 s
    reason: Annex B adds at least 300 s of standing and 30 s for safety.
    pl: Załącznik B sumuje co najmniej 300 s postoju i 30 s zapasu bezpieczeństwa.
    cs: Příloha B sčítá nejméně 300 s stání a 30 s bezpečnostní doby.
  button_time:
    meaning: The time for which the driver's button gives Stůj.
    example: 90 s
    min: 10 s
    reason: In a shorter Stůj no walker could clear the track, and no train could start.
    pl: Podczas krótszego sygnału Stůj pieszy nie zszedłby z toru, a pociąg by nie ruszył.
    cs: Během kratšího Stůj by chodec neopustil kolej a vlak by se nerozjel.
  signal_delay:
    meaning: The time t_n, from the driver's start to the aspect that lets the train go.
    example: 20 s
    used_by: [3.4.1, 3.5.1, 3.6.2]
    min: 4 s
    reason: The driver may be let go only when a walker has had time to clear the track.
    pl: Maszynista może dostać sygnał do jazdy dopiero wtedy, gdy pieszy miał czas zejść z toru.
    cs: Strojvedoucí smí dostat návěst k jízdě, až když měl chodec čas opustit kolej.
  aspect_time:
    meaning: The first part of the limit warning time, after which the driver's aspect goes out.
    example: 60 s
    used_by: [3.4.1, 3.5.1, 3.6.2, 3.6.3, 3.6.a, 3.6.b, 3.19]
    needs: [start_times_out]
    max: 30 min
    reason: With a longer time, a forgotten start would in effect never end.
    pl: Przy dłuższym czasie zapomniane załączenie praktycznie nigdy by się nie skończyło.
    cs: Při delší době by zapomenuté spuštění prakticky nikdy neskončilo.
  limit_warning_time:
    meaning: Both parts of the limit warning time, after which a start that no train has used ends.
    example: 90 s
    used_by: [3.6.a, 3.6.b, 3.19]
    needs: [start_times_out]
    max: 30 min
    reason: With a longer time, a forgotten start would in effect never end.
    pl: Przy dłuższym czasie zapomniane załączenie praktycznie nigdy by się nie skończyło.
    cs: Při delší době by zapomenuté spuštění prakticky nikdy neskončilo.
  minimum_voltage:
    meaning: The lowest supply voltage at which the crossing works safely. Every standing rule needs it.
    example: 21 V
    used_by: [3.21.1]
    min: 60 %
    max: 100 %
    of: battery
    reason: The system must work in full on its battery, and so at any voltage up to the nominal one.
    pl: System musi w pełni działać z akumulatora, a więc przy każdym napięciu aż do znamionowego.
    cs: Zařízení musí na baterii plně pracovat, tedy i při napětí nižším než jmenovitém.
  battery_capacity:
    meaning: The capacity of the backup battery.
    example: 100 Ah
    max: 2000 Ah
    reason: With a battery larger than a relay room holds, any current would do.
    pl: Przy akumulatorze większym, niż mieści przekaźnikownia, każdy pobór prądu byłby dopuszczalny.
    cs: S baterií větší, než se vejde do stavědlové ústředny, by vyhověl jakýkoli odběr.
  train_interval:
    meaning: The time between trains for which the battery is sized.
    example: 10 min
    used_by: [3.21.2]
    max: 1 h
    reason: The backup must last while the crossing works. With fewer trains, only its idle current would be tried.
    pl: Zasilanie awaryjne musi wystarczyć, gdy przejście pracuje. Przy rzadszych pociągach badany byłby tylko prąd spoczynkowy.
    cs: Záloha musí vydržet za provozu. Při menším počtu vlaků by se zkoušel jen klidový odběr.
places:
  At the road signals: [2.8.2.pitch, 2.9.2, 2.14, 2.15, 3.2.b, 3.2.1]
  At the barriers: [2.11.2, 2.11.4, 2.16.1, 2.16.2]
  At the desk: [3.6, 3.7.1, 3.7.3, 3.18.sound_and_text, 5.4]
  On site: [2.16.3, 2.17, 2.31, 2.32, 2.33, 3.1, 3.4, 3.5, 3.10, 3.12.2, 3.12.7]
type_documents:
  [2.10.1, 2.10.a, 2.10.c, 2.10.d, 2.10.2, 2.11.7.safety_case, 2.11.8, 2.12.1, 2.12.2, 2.12.3, 2.21,
   2.22.safety_case, 2.23.safety_case, 2.25.1.safety_case, 2.30, 3.20.1.diagnostics]
clauses:
  1.1:
    summary: The specification aims at platforms that people with limited mobility or orientation can reach.
    pl: Celem specyfikacji są perony dostępne także dla osób o ograniczonej zdolności poruszania się lub orientacji.
    cs: Cílem specifikací je, aby se na nástupiště dostali i lidé s omezenou pohyblivostí či orientací.
    obligation: informative
    method: none
  1.2:
    summary: It covers the warning system (VZPK) at platform crossings on single-track lines, and its links.
    pl: Dotyczy ona systemu ostrzegania (VZPK) na przejściach do peronów na liniach jednotorowych oraz jego powiązań.
    cs: Týkají se VZPK na centrálních přechodech stanic jednokolejných tratí a jeho vazeb na okolí.
    obligation: informative
    method: none
  1.3:
    summary: The marks M, R and O mean must, recommended and optional; unmarked text only informs.
    pl: Znak M oznacza obowiązek, R zalecenie, a O możliwość; tekst bez znaku tylko informuje.
    cs: Značka M je povinnost, R doporučení, O možnost; text bez značky jen informuje.
    obligation: informative
    method: none
  1.4:
    summary: Several systems at one station are named by their lowest running track, with a letter on a tie.
    pl: Gdy na stacji jest kilka systemów, każdy nosi numer swojego najniższego toru głównego, a przy równych numerach także literę.
    cs: Více VZPK v dopravně nese číslo své nejnižší dopravní koleje, při shodě navíc písmeno.
    obligation: must
    method: document
  2.1:
    summary: Rules for level crossing lights and their sound for blind people apply where nothing else is said.
    pl: Gdzie nie powiedziano inaczej, obowiązują zasady dla sygnalizacji przejazdowej i jej dźwięku dla niewidomych.
    cs: Kde není řečeno jinak, řídí se VZPK pravidly pro PZS a jeho zvuk pro nevidomé.
    obligation: must
    method: document
  2.2:
    summary: It is fitted where the law asks and the crossing can be neither supervised nor safe for blind people.
    pl: System stosuje się tam, gdzie wymaga tego prawo, a przejścia nie można ani dozorować, ani inaczej uczynić bezpiecznym dla niewidomych.
    cs: VZPK patří tam, kde je žádá právo a přechod nelze hlídat ani jinak učinit bezpečným pro nevidomé.
    obligation: must
    method: document
  2.3:
    summary: It belongs in stations and in D3 or radio block locations, and not at halts.
    pl: Stosuje się go na stacjach oraz na posterunkach linii D3 lub z blokadą radiową, a nie na przystankach.
    cs: Své místo má ve stanicích a v dopravnách D3 či RB, nikoli na zastávkách.
    obligation: informative
    method: none
  2.4:
    summary: A crossing of sidings alone can do without it if rule book D1 has it guarded during shunting.
    pl: Przejście tylko przez tory boczne może go nie mieć, jeśli według instrukcji D1 jest strzeżone podczas manewrów.
    cs: Přechod pouze přes manipulační koleje se bez něj obejde, když jej podle D1 při posunu někdo střeží.
    obligation: permitted
    method: none
  2.5:
    summary: The system has two signals.
    pl: System ma dwa sygnały.
    cs: Zařízení má dva signály.
    obligation: must
    method: none
  2.5.a:
    summary: It can give Volno (free to cross).
    pl: Potrafi nadać sygnał Volno (można przejść).
    cs: Umí dát Volno.
    obligation: must
    method: test
    follows: [3.8.a]
  2.5.b:
    summary: It can give Stůj (stop).
    pl: Potrafi nadać sygnał Stůj (stój).
    cs: Umí dát Stůj.
    obligation: must
    method: test
    follows: [2.7.1]
  2.6:
    summary: Volno is a sound and lights no lamp.
    pl: Sygnał Volno jest dźwiękiem i nie zapala żadnego światła.
    cs: Při Volnu zní zvuk a žádné světlo nesvítí.
    obligation: must
    method: test
  2.7:
    summary: Stůj is both seen and heard.
    pl: Sygnał Stůj jest widoczny i słyszalny.
    cs: Stůj je vidět i slyšet.
    obligation: must
    method: none
  2.7.1:
    summary: Stůj uses the lights together with the sound.
    pl: Przy sygnale Stůj światła pracują razem z dźwiękiem.
    cs: Při Stůj pracují světla spolu se zvukem.
    obligation: must
    method: test
    note: The sound may stop while the booms are down, under decree 177/1995.
    note_pl: Według rozporządzenia 177/1995 dźwięk może zamilknąć, gdy drągi są opuszczone.
    note_cs: Podle vyhlášky 177/1995 smí zvuk při sklopených břevnech umlknout.
  2.7.2:
    summary: A boom may be added to Stůj.
    pl: Sygnał Stůj można uzupełnić rogatką.
    cs: Ke Stůj lze přidat závoru.
    obligation: permitted
    method: none
  2.8:
    summary: Both sounds are those that the law sets for level crossings.
    pl: Oba dźwięki są takie, jakie prawo określa dla przejazdów.
    cs: Oba zvuky jsou takové, jaké právo určuje pro přejezdy.
    obligation: must
    method: none
  2.8.1:
    summary: Stůj beats at 1.5 Hz and Volno at 8 Hz.
    pl: Sygnał Stůj ma rytm 1,5 Hz, a Volno 8 Hz.
    cs: Stůj má rytmus 1,5 Hz a Volno 8 Hz.
    obligation: must
    method: test
    limits:
      stop_rate: {min: 81 /min, max: 99 /min}
      free_rate: {min: 432 /min, max: 528 /min}
    note: Decree 294/2015 § 14 gives 1.5 Hz and 8 Hz and no tolerance; ±10% is our reading.
    note_pl: Rozporządzenie 294/2015 w § 14 podaje 1,5 Hz i 8 Hz bez tolerancji; ±10% to nasza interpretacja.
    note_cs: Vyhláška 294/2015 v § 14 uvádí 1,5 Hz a 8 Hz bez tolerance; ±10 % je náš výklad.
  2.8.2:
    summary: Their tone and level meet the law.
    pl: Ich ton i głośność są zgodne z prawem.
    cs: Jejich tón a hlasitost vyhovují právním předpisům.
    obligation: must
    method: document
    demands:
      pitch:
        summary: The pitch of the tone is measured at the sounder.
        pl: Wysokość tonu mierzy się przy źródle dźwięku.
        cs: Výška tónu se měří u zdroje zvuku.
        method: inspection
        limits: {pitch: {min: 900 Hz, max: 1100 Hz}}
        note: Decree 294/2015 § 14 puts it an octave above the 450 to 550 Hz of a pedestrian crossing.
        note_pl: Rozporządzenie 294/2015 w § 14 umieszcza ją o oktawę wyżej niż zakres od 450 do 550 Hz przejścia dla pieszych.
        note_cs: Vyhláška 294/2015 v § 14 ji klade o oktávu výš než 450 až 550 Hz přechodu pro chodce.
  2.9:
    summary: The Stůj light is a flashing red figure of a pedestrian.
    pl: Światłem sygnału Stůj jest migająca czerwona sylwetka pieszego.
    cs: Světlem Stůj je blikající červená postava chodce.
    obligation: must
    method: none
  2.9.1:
    summary: The light flashes.
    pl: Światło miga.
    cs: Světlo bliká.
    obligation: must
    method: test
    limits:
      flash_rate: {min: declared.slowest_flash, max: declared.fastest_flash}
    note: The article gives no rate, so the maker declares the range.
    note_pl: Punkt nie podaje częstotliwości, dlatego zakres deklaruje producent.
    note_cs: Článek kmitočet neuvádí, rozsah proto deklaruje výrobce.
  2.9.2:
    summary: The light is red and shows a standing pedestrian.
    pl: Światło jest czerwone i pokazuje stojącego pieszego.
    cs: Světlo je červené a ukazuje stojící postavu.
    obligation: must
    method: inspection
  2.10:
    summary: The red light follows the standards for traffic signal heads, with four departures.
    pl: Czerwone światło podlega normom dla sygnalizatorów ruchu drogowego, z czterema odstępstwami.
    cs: Červené světlo se řídí normami pro silniční návěstidla, se čtyřmi odchylkami.
    obligation: must
    method: none
  2.10.1:
    summary: Apart from those departures, it meets ČSN EN 12368 ed. 2 and ČSN 73 7042.
    pl: Poza tymi odstępstwami spełnia ČSN EN 12368 wyd. 2 i ČSN 73 7042.
    cs: Až na tyto odchylky vyhovuje ČSN EN 12368 ed. 2 a ČSN 73 7042.
    obligation: must
    method: document
  2.10.a:
    summary: Its intensity is level 2/0 or 2/1, or also 2/2 for type E, and its dimming class is D0.
    pl: Jego światłość ma poziom 2/0 lub 2/1, dla typu E także 2/2, a klasa ściemniania to D0.
    cs: Svítí ve stupni 2/0 či 2/1, typ E i 2/2; pro tlumení platí D0.
    obligation: must
    method: document
  2.10.b:
    summary: The beam is type E on the near side and W or E on the far side, and hoods do not hinder the view.
    pl: Wiązka jest typu E po stronie bliższej oraz W lub E po dalszej, a daszki nie zasłaniają widoku.
    cs: Bližší světlo vyzařuje jako typ E, vzdálenější jako W či E; stínítka nepřekážejí pohledu.
    obligation: must
    method: document
  2.10.c:
    summary: The symbol's optical performance is class S 2.
    pl: Właściwości optyczne symbolu odpowiadają klasie S 2.
    cs: Symbol opticky odpovídá třídě S 2.
    obligation: must
    method: document
  2.10.d:
    summary: The head withstands impact to class IR 3.
    pl: Głowica wytrzymuje uderzenie według klasy IR 3.
    cs: Návěstidlo snese náraz podle třídy IR 3.
    obligation: must
    method: document
  2.10.2:
    summary: ČSN EN 50125-3 prevails wherever it asks for more.
    pl: Tam, gdzie ČSN EN 50125-3 wymaga więcej, ma ona pierwszeństwo.
    cs: Kde ČSN EN 50125-3 žádá více, má přednost.
    obligation: must
    method: document
  2.11:
    summary: The booms move in set times, and fall only after a warning.
    pl: Drągi poruszają się w ustalonych czasach i opadają dopiero po ostrzeżeniu.
    cs: Břevna se pohybují v daných časech a klesají až po výstraze.
    obligation: must
    method: none
    needs: [barriers]
  2.11.1:
    summary: The booms may fall under their own weight.
    pl: Drągi mogą opadać pod własnym ciężarem.
    cs: Břevna smějí klesat vlastní vahou.
    obligation: permitted
    method: none
    needs: [barriers]
  2.11.2:
    summary: The booms are driven down.
    pl: Drągi opuszcza napęd.
    cs: Břevna tlačí dolů pohon.
    obligation: recommended
    method: inspection
    needs: [barriers]
  2.11.3:
    summary: A boom comes down in 5 to 7 s.
    pl: Drąg opada w czasie od 5 do 7 s.
    cs: Břevno klesne za 5 až 7 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      lowering_time: {min: 5 s, max: 7 s}
  2.11.4:
    summary: A boom rises as fast as it can.
    pl: Drąg podnosi się możliwie najszybciej.
    cs: Břevno stoupá co nejrychleji.
    obligation: recommended
    method: inspection
    needs: [barriers]
  2.11.5:
    summary: A boom is up within 7 s.
    pl: Drąg jest w górze w ciągu 7 s.
    cs: Břevno je nahoře do 7 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      raising_time: {max: 7 s}
  2.11.6:
    summary: With no external supply, or against wind above 20 m/s, a boom has 10 s to rise.
    pl: Bez zasilania zewnętrznego lub pod wiatr ponad 20 m/s drąg ma 10 s na podniesienie.
    cs: Bez vnějšího napájení nebo proti větru nad 20 m/s má břevno na zdvih 10 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      raising_time: {max: 10 s}
    demands:
      wind:
        summary: Against a wind above 20 m/s, too, a boom rises within 10 s.
        pl: Także pod wiatr ponad 20 m/s drąg podnosi się w ciągu 10 s.
        cs: I proti větru nad 20 m/s se břevno zvedne do 10 s.
        method: document
  2.11.7:
    summary: No fault lowers a boom before Stůj has flashed and sounded for the pre-warning time.
    pl: Żadna usterka nie opuszcza drąga, zanim sygnał Stůj nie będzie migał i brzmiał przez cały czas wstępnego ostrzegania.
    cs: Žádná porucha nespustí břevno dřív, než Stůj svítí a zní celou předzváněcí dobu.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      pre_warning: {min: declared.pre_warning}
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        pl: Dla usterek wewnątrz sterownika, których stanowisko nie może wywołać, wykazuje to dowód bezpieczeństwa producenta.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.11.8:
    summary: Two independent timers count the pre-warning.
    pl: Czas wstępnego ostrzegania odmierzają dwa niezależne układy czasowe.
    cs: Předzvánění odpočítávají dva na sobě nezávislé časovače.
    obligation: recommended
    method: document
    needs: [barriers]
  2.12:
    summary: The equipment suits its environment.
    pl: Urządzenia są dostosowane do swojego środowiska.
    cs: Zařízení odolává svému prostředí.
    obligation: must
    method: none
  2.12.1:
    summary: It is built for the conditions of ČSN EN 50125-3.
    pl: Są zbudowane na warunki z ČSN EN 50125-3.
    cs: Je stavěno na podmínky z ČSN EN 50125-3.
    obligation: must
    method: document
  2.12.2:
    summary: Outdoor parts reach at least A2, and T1 and T2 in the open, 1 to 3 m from the rail.
    pl: Części zewnętrzne spełniają co najmniej A2 oraz T1 i T2 na otwartej przestrzeni, od 1 do 3 m od szyny.
    cs: Venkovní díly splňují aspoň A2 a na volném vzduchu T1 i T2, v pásmu 1 až 3 m od kolejnice.
    obligation: must
    method: document
  2.12.3:
    summary: Indoor parts reach at least A2, and T1 and T2 for a temperature-controlled shelter.
    pl: Części wewnętrzne spełniają co najmniej A2 oraz T1 i T2 dla kontenera z regulacją temperatury.
    cs: Vnitřní díly splňují aspoň A2 a v buňce s řízenou teplotou T1 i T2.
    obligation: must
    method: document
  2.13:
    summary: As signalling equipment it meets ČSN 34 2600 ed. 2 and decrees 100/1995 and 177/1995.
    pl: Jako urządzenie srk system spełnia ČSN 34 2600 wyd. 2 oraz rozporządzenia 100/1995 i 177/1995.
    cs: Jako zabezpečovací technika podléhá ČSN 34 2600 ed. 2 a vyhláškám 100/1995 a 177/1995.
    obligation: must
    method: document
  2.14:
    summary: The lights stand where a pedestrian sees them.
    pl: Światła stoją tam, gdzie pieszy je widzi.
    cs: Světla stojí tak, aby je chodec viděl.
    obligation: must
    method: none
  2.14.1:
    summary: A pedestrian has a light on the near right and one on the far left; either end may have a pair.
    pl: Pieszy ma jedno światło z prawej przed torem i jedno z lewej za nim; na każdym końcu może być ich para.
    cs: Chodec má jedno světlo vpravo před kolejí a druhé vlevo za ní; lze je i zdvojit po obou stranách.
    obligation: must
    method: inspection
  2.14.2:
    summary: A light's centre is 1.8 to 2.25 m above the walkway.
    pl: Środek światła jest od 1,8 do 2,25 m nad chodnikiem.
    cs: Světlo má střed 1,8 až 2,25 m nad chodníkem.
    obligation: must
    method: inspection
    limits:
      height: {min: 1.8 m, max: 2.25 m}
  2.14.3:
    summary: With no railing, or one nearer than 0.25 m, a light leaves the headroom of ČSN 73 4959, up to +0.3 m.
    pl: Gdy nie ma barierki albo jest ona bliżej niż 0,25 m, pod światłem zostaje wysokość według ČSN 73 4959, większa najwyżej o 0,3 m.
    cs: Chybí-li zábradlí nebo je blíž než 0,25 m, zbývá pod světlem výška dle ČSN 73 4959, nejvýš o 0,3 m větší.
    obligation: must
    method: inspection
    note: The headroom itself is in ČSN 73 4959, so this is confirmed and no reading is asked.
    note_pl: Samą wysokość w świetle określa ČSN 73 4959, dlatego tylko się to potwierdza, bez podawania wyniku pomiaru.
    note_cs: Podchodnou výšku určuje ČSN 73 4959, proto se jen potvrzuje a neměří.
  2.15:
    summary: Each light is above a warning board.
    pl: Pod każdym światłem jest tablica ostrzegawcza.
    cs: Každé světlo má pod sebou výstražnou tabuli.
    obligation: must
    method: inspection
  2.16:
    summary: Booms trap nobody, and are better left out.
    pl: Rogatki nikogo nie zamykają w pułapce i lepiej ich nie stosować.
    cs: Závory nikoho neuvězní a je lepší je nezřizovat.
    obligation: must
    method: none
  2.16.1:
    summary: Someone caught between the booms can get out of the danger zone.
    pl: Kto utknie między rogatkami, może opuścić strefę niebezpieczną.
    cs: Kdo uvízne mezi závorami, má kudy opustit nebezpečné pásmo.
    obligation: must
    method: inspection
    needs: [barriers]
  2.16.a:
    summary: One way is room to wait between the boom and the danger zone.
    pl: Jednym ze sposobów jest miejsce do przeczekania między drągiem a strefą niebezpieczną.
    cs: Jednou možností je místo k vyčkání mezi břevnem a nebezpečným pásmem.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.b:
    summary: Another is a boom that lifts by hand, with a notice on the track side that says so.
    pl: Innym jest drąg, który można podnieść ręką, z informującym o tym napisem od strony torów.
    cs: Další je břevno, které jde zvednout rukou, s pokynem na straně od kolejí.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.c:
    summary: The designer may find a different way.
    pl: Projektant może znaleźć inne rozwiązanie.
    cs: Projektant smí přijít s vlastním řešením.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.2:
    summary: Any such notice has 50 mm letters in the typeface of ČSN 73 4959 or directive 118.
    pl: Ewentualny napis ma litery o wysokości 50 mm, krojem według ČSN 73 4959 lub wytycznych 118.
    cs: Případný pokyn je psán písmem vysokým 50 mm podle ČSN 73 4959 či směrnice 118.
    obligation: must
    method: inspection
    needs: [barriers]
    note: Only a boom under 2.16.b has the notice, so this is confirmed and no reading is asked.
    note_pl: Napis ma tylko drąg według 2.16.b, dlatego tylko się to potwierdza, bez podawania wyniku pomiaru.
    note_cs: Nápis má jen závora podle 2.16.b, proto se jen potvrzuje a neměří.
  2.16.3:
    summary: The crossing has no booms, since they can shut people in.
    pl: Przejście nie ma rogatek, bo mogą one zamknąć ludzi między sobą.
    cs: Přechod je bez závor, protože mezi nimi mohou lidé uvíznout.
    obligation: recommended
    method: inspection
  2.16.4:
    summary: A design with booms comes with its author's written reasons.
    pl: Do projektu z rogatkami autor dołącza pisemne uzasadnienie.
    cs: K návrhu se závorami přiloží jeho autor písemné důvody.
    obligation: must
    method: document
    needs: [barriers]
  2.17:
    summary: Tactile and contrast paving follows sheet Ž 8.7; at a boom, a strip's track-side edge lies beneath it.
    pl: Oznaczenia dotykowe i kontrastowe są zgodne z arkuszem Ž 8.7; przy rogatce krawędź pasa od strony toru leży pod drągiem.
    cs: Hmatové a kontrastní prvky odpovídají listu Ž 8.7; u závory leží okraj pásu blíž koleji pod břevnem.
    obligation: must
    method: inspection
  2.18:
    summary: The warning boards may copy the example in Annex A.
    pl: Tablice ostrzegawcze mogą powtarzać wzór z załącznika A.
    cs: Výstražné tabule mohou převzít vzor z přílohy A.
    obligation: permitted
    method: none
  2.19:
    summary: Lights that face the same way flash in step.
    pl: Światła zwrócone w tę samą stronę migają jednocześnie.
    cs: Světla obrácená k téže straně blikají současně.
    obligation: must
    method: test
    limits:
      lamp_skew: {max: declared.lamp_skew}
    note: The article gives no tolerance, so the maker declares it.
    note_pl: Punkt nie podaje tolerancji, dlatego deklaruje ją producent.
    note_cs: Článek toleranci neuvádí, deklaruje ji proto výrobce.
  2.20:
    summary: The sound sources share the lights' masts.
    pl: Źródła dźwięku są na tych samych masztach co światła.
    cs: Zvuk i světlo nese tentýž stožár.
    obligation: informative
    method: none
  2.21:
    summary: The sound source also meets TS 3/2007-Z.
    pl: Źródło dźwięku spełnia także TS 3/2007-Z.
    cs: Zdroj zvuku vyhovuje rovněž TS 3/2007-Z.
    obligation: must
    method: document
  2.22:
    summary: No fault sounds Volno, or turns Stůj into Volno.
    pl: Żadna usterka nie wywołuje sygnału Volno ani nie zmienia sygnału Stůj na Volno.
    cs: Žádná uvažovaná porucha nesmí vyvolat Volno ani změnit Stůj na Volno.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        pl: Dla usterek wewnątrz sterownika, których stanowisko nie może wywołać, wykazuje to dowód bezpieczeństwa producenta.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.23:
    summary: No single fault leaves a Stůj light dark.
    pl: Żadna pojedyncza usterka nie gasi światła sygnału Stůj.
    cs: Žádná jednotlivá porucha nezhasne světlo Stůj.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        pl: Dla usterek wewnątrz sterownika, których stanowisko nie może wywołać, wykazuje to dowód bezpieczeństwa producenta.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.24:
    summary: The lights are monitored, and a fault's state holds until the repair is detected.
    pl: Światła są nadzorowane, a stan wywołany usterką trwa do wykrycia jej usunięcia.
    cs: Svícení je dohlíženo a stav vyvolaný poruchou trvá, dokud se nevyhodnotí její odstranění.
    obligation: must
    method: none
  2.24.1:
    summary: Losing the main filament or one LED section gives the emergency state until it is mended.
    pl: Utrata włókna głównego lub jednej sekcji LED daje stan awaryjny aż do naprawy.
    cs: Výpadek hlavního vlákna či jedné sekce LED znamená nouzový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.24.2:
    summary: Losing both filaments, or too many sections, gives the failure state until it is mended.
    pl: Utrata obu włókien lub zbyt wielu sekcji daje stan uszkodzenia aż do naprawy.
    cs: Výpadek obou vláken či příliš mnoha sekcí znamená poruchový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.25:
    summary: The sound on each mast is redundant.
    pl: Dźwięk na każdym maszcie ma rezerwę.
    cs: Zvuk je na každém stožáru zálohován.
    obligation: must
    method: none
  2.25.1:
    summary: No single fault silences Stůj or Volno on a mast.
    pl: Żadna pojedyncza usterka nie wycisza na maszcie sygnału Stůj ani Volno.
    cs: Žádná jednotlivá porucha na žádném stožáru neumlčí Stůj ani Volno.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        pl: Dla usterek wewnątrz sterownika, których stanowisko nie może wywołać, wykazuje to dowód bezpieczeństwa producenta.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.25.2:
    summary: Two sources on a mast are one way to achieve it.
    pl: Jednym ze sposobów są dwa źródła na maszcie.
    cs: Stačí k tomu třeba dvojice zdrojů na stožáru.
    obligation: permitted
    method: none
  2.25.3:
    summary: The sources on one mast take turns, from one Stůj or Volno to the next.
    pl: Źródła na jednym maszcie zmieniają się przy każdym kolejnym sygnale Stůj lub Volno.
    cs: Při každém dalším Stůj či Volnu přijde na řadu jiný zdroj téhož stožáru.
    obligation: must
    method: test
  2.26:
    summary: The sound is monitored.
    pl: Dźwięk jest nadzorowany.
    cs: Vydávání zvuku je dohlíženo.
    obligation: must
    method: none
  2.26.1:
    summary: The system checks that its sounds are given.
    pl: System sprawdza, czy jego dźwięki są nadawane.
    cs: Zařízení dohlíží, zda jeho signály znějí.
    obligation: must
    method: test
    follows: [2.27, 2.28]
  2.26.2:
    summary: Sensing the current that an electronic source draws is enough.
    pl: Przy źródle elektronicznym wystarczy kontrola poboru prądu.
    cs: U elektronického zdroje lze sledovat jen odběr proudu.
    obligation: permitted
    method: none
  2.27:
    summary: A failed source on a mast that still sounds gives the emergency state until it is mended.
    pl: Uszkodzone źródło na maszcie, który nadal nadaje dźwięk, daje stan awaryjny aż do naprawy.
    cs: Vadný zdroj na stožáru, který dál zní, znamená nouzový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.28:
    summary: A mast that cannot sound Stůj gives the failure state until it is mended; a pause under 3.2 does not.
    pl: Maszt, który nie może nadać dźwięku Stůj, daje stan uszkodzenia aż do naprawy; przerwa według 3.2 go nie daje.
    cs: Stožár, kde Stůj nezní, znamená poruchový stav až do opravy; pauza podle 3.2 nikoli.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.29:
    summary: Such a system is adequate for trains at up to 80 km/h.
    pl: Taki system wystarcza dla pociągów jadących do 80 km/h.
    cs: Takové zařízení postačí pro jízdy do 80 km/h.
    obligation: informative
    method: analysis
    limits:
      line_speed: {max: 80 km/h}
  2.30:
    summary: Routine maintenance is at least 105 days apart, checks for dirty lenses and vandalism aside.
    pl: Planowe zabiegi utrzymania dzieli co najmniej 105 dni, nie licząc kontroli zabrudzenia soczewek i skutków wandalizmu.
    cs: Mezi preventivními zásahy je aspoň 105 dní, nepočítaje kontrolu špíny na optice a vandalismu.
    obligation: must
    method: document
  2.31:
    summary: Outdoor parts are of materials that do not tempt thieves, so no boom is aluminium.
    pl: Części zewnętrzne są z materiałów, które nie kuszą złodziei, więc żaden drąg nie jest z aluminium.
    cs: Materiál venkovních dílů neláká zloděje, břevno tedy není z hliníku.
    obligation: must
    method: inspection
  2.32:
    summary: The equipment's position suits both it and its maintainer.
    pl: Położenie urządzeń jest dogodne dla nich samych i dla pracownika utrzymania.
    cs: Poloha zařízení vyhovuje jemu samému i údržbě.
    obligation: must
    method: none
  2.32.1:
    summary: Siting allows for vibration, shock, electromagnetic compatibility and safe room to work.
    pl: Lokalizacja uwzględnia drgania, udary, kompatybilność elektromagnetyczną i bezpieczne miejsce do pracy.
    cs: Poloha bere v úvahu otřesy, rázy, EMC a bezpečné místo pro údržbu.
    obligation: must
    method: inspection
  2.32.2:
    summary: Where nothing else makes room, a piece of railing may swing or come off.
    pl: Gdy miejsca nie da się uzyskać inaczej, część barierki może być odchylana lub zdejmowana.
    cs: Když místo jinak získat nejde, smí se kus zábradlí odklápět či snímat.
    obligation: permitted
    method: none
  2.32.3:
    summary: One maintainer alone can take off and refit any removable railing.
    pl: Ewentualną zdejmowaną barierkę jeden pracownik utrzymania sam zdejmie i założy.
    cs: Případný snímatelný díl zábradlí sundá i nasadí jediný pracovník.
    obligation: must
    method: inspection
  2.32.4:
    summary: Nobody without authority can move or remove that railing.
    pl: Nikt nieuprawniony nie może tej barierki poruszyć ani zdjąć.
    cs: Nikdo cizí s tímto dílem nepohne ani jej nesundá.
    obligation: must
    method: inspection
  2.33:
    summary: Lights, sounders and drives fit between the danger zone and the walking clearance, off the path.
    pl: Światła, źródła dźwięku i napędy mieszczą się między strefą niebezpieczną a granicą wolnej przestrzeni do chodzenia i nie zwężają drogi.
    cs: Světla, zdroje zvuku a pohony se vejdou mezi nebezpečné pásmo a mez schůdného prostoru a nezúží cestu.
    obligation: recommended
    method: inspection
  3.1:
    summary: Each crossing has its own system, and a platform between two crossings makes them separate.
    pl: Każde przejście ma własny system, a peron między dwoma przejściami czyni je osobnymi.
    cs: Každý přechod má vlastní VZPK; nástupiště mezi dvěma přechody z nich dělá přechody oddělené.
    obligation: must
    method: inspection
  3.2:
    summary: A blind person can tell apart two systems whose sound sources are under 4 m apart.
    pl: Osoba niewidoma rozróżni dwa systemy, których źródła dźwięku dzieli mniej niż 4 m.
    cs: Nevidomý pozná, které ze dvou VZPK slyší, jsou-li jejich zdroje blíž než 4 m.
    obligation: must
    method: none
  3.2.a:
    summary: A press of the button on the neighbour's mast pauses only the nearby source, for 2 to 3 s.
    pl: Naciśnięcie przycisku na sąsiednim maszcie przerywa dźwięk tylko w pobliskim źródle, na 2 do 3 s.
    cs: Stisk tlačítka na sousedním stožáru přeruší zvuk jen u blízkého zdroje, a to na 2 až 3 s.
    obligation: permitted
    method: test
    needs: [neighbour]
    unless: [spoken_messages]
    limits:
      interruption: {min: 2 s, max: 3 s}
  3.2.b:
    summary: Spoken messages, if used instead, never overlap, and they mute Volno but not Stůj.
    pl: Jeśli zamiast tego stosuje się komunikaty głosowe, nigdy się one nie nakładają i wyciszają sygnał Volno, ale nie Stůj.
    cs: Použijí-li se místo toho mluvená hlášení, nepřekrývají se a umlčí Volno, ne však Stůj.
    obligation: must
    method: inspection
    needs: [spoken_messages]
    demands:
      stop_goes_on:
        summary: A message that the neighbour's button starts does not interrupt Stůj.
        pl: Komunikat uruchomiony przyciskiem na sąsiednim maszcie nie przerywa sygnału Stůj.
        cs: Hlášení spuštěné tlačítkem na sousedním stožáru nepřeruší Stůj.
        method: test
        needs: [neighbour]
  3.2.1:
    summary: A visually impaired person easily finds the button on the mast and reaches it from the walkway.
    pl: Osoba z dysfunkcją wzroku łatwo znajdzie przycisk na maszcie i dosięgnie go z chodnika.
    cs: Zrakově postižený tlačítko na stožáru snadno najde a dosáhne na ně z chodníku.
    obligation: must
    method: inspection
    needs: [neighbour]
  3.3:
    summary: Stůj is given whenever a level crossing with no motor traffic would warn, and as this text adds.
    pl: Sygnał Stůj jest nadawany zawsze, gdy ostrzegałby przejazd bez ruchu pojazdów silnikowych, oraz w przypadkach dodanych w tym tekście.
    cs: Stůj se dává vždy, kdy by varoval přejezd bez motorového provozu, a v případech zde doplněných.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
      fault_detection: {max: declared.fault_detection_time}
    note: The tests take it that Stůj starts when a locked route's approach is occupied, and lasts until the train has passed; and that it starts when the interlocking or a sensor fails.
    note_pl: Testy zakładają, że sygnał Stůj zaczyna się po zajęciu odcinka zbliżania utwierdzonego przebiegu i trwa do przejazdu pociągu oraz że zaczyna się także przy usterce urządzeń stacyjnych lub czujnika.
    note_cs: Zkoušky předpokládají, že Stůj začne obsazením přibližovacího úseku cesty pod závěrem a trvá do projetí vlaku; a že začne i při poruše SZZ nebo čidla.
    demands:
      as_a_level_crossing:
        summary: The maker shows that Stůj is given in every case in which ČSN 34 2650 ed. 2 has a level crossing warn.
        pl: Producent wykazuje, że sygnał Stůj jest nadawany w każdym przypadku, w którym ČSN 34 2650 wyd. 2 wymaga ostrzegania na przejeździe.
        cs: Výrobce doloží, že se Stůj dává vždy, kdy ČSN 34 2650 ed. 2 požaduje výstrahu na PZS.
        method: document
  3.4:
    summary: At an unstaffed location the driver may be given a radio start.
    pl: Na posterunku bez obsady maszynista może mieć załączanie radiowe.
    cs: V neobsazené dopravně může mít strojvedoucí rádiové spouštění.
    obligation: must
    method: none
    needs: [driver_radio]
  3.4.1:
    summary: The driver's radio command starts Stůj, whatever the interlocking asks.
    pl: Polecenie radiowe maszynisty załącza sygnał Stůj niezależnie od urządzeń stacyjnych.
    cs: Rádiový povel strojvedoucího spustí Stůj nezávisle na SZZ.
    obligation: permitted
    method: test
    needs: [driver_radio]
    limits:
      reaction: {max: declared.reaction_time}
  3.4.2:
    summary: One kind of handset serves all such locations, with the same key for the same direction.
    pl: Na wszystkich takich posterunkach służy jeden rodzaj pilota, z tym samym przyciskiem dla tego samego kierunku.
    cs: Všude slouží tentýž ovladač a jednomu směru vždy totéž tlačítko.
    obligation: must
    method: inspection
    needs: [driver_radio]
  3.4.3:
    summary: For several tracks in one direction, a handset has more than two commands, each on a single key.
    pl: Dla kilku torów w jednym kierunku pilot ma więcej niż dwa polecenia, każde pod jednym przyciskiem.
    cs: Pro více kolejí v jednom směru má ovladač přes dva povely, každý na jediném tlačítku.
    obligation: must
    method: inspection
    needs: [driver_radio]
  3.4.4:
    summary: The handset may also start level crossings whose approach reaches into the location.
    pl: Pilot może też załączać przejazdy, których odcinek zbliżania sięga na posterunek.
    cs: Ovladač smí spouštět i přejezdy, jejichž přibližovací úsek sahá do dopravny.
    obligation: permitted
    method: none
    needs: [driver_radio]
  3.5:
    summary: At an unstaffed location the driver may be given a locked button on the platform.
    pl: Na posterunku bez obsady maszynista może mieć na peronie przycisk zamykany na klucz.
    cs: V neobsazené dopravně může mít strojvedoucí na nástupišti tlačítko pod zámkem.
    obligation: must
    method: none
    needs: [driver_button]
  3.5.1:
    summary: The button starts Stůj for the time in the crossing table, whatever the interlocking asks.
    pl: Przycisk załącza sygnał Stůj na czas z tabeli przejścia, niezależnie od urządzeń stacyjnych.
    cs: Tlačítko spustí Stůj nezávisle na SZZ na čas daný tabulkou přechodu.
    obligation: permitted
    method: test
    needs: [driver_button]
    limits:
      reaction: {max: declared.reaction_time}
      button_time: {min: declared.button_time}
  3.5.2:
    summary: The button springs back, is under lock, and is where the train's front stops.
    pl: Przycisk sam powraca, jest zamykany na klucz i znajduje się tam, gdzie staje czoło pociągu.
    cs: Tlačítko se samo vrací, je pod zámkem a stojí tam, kde zastavuje čelo vlaku.
    obligation: must
    method: inspection
    needs: [driver_button]
  3.5.3:
    summary: One key opens the button boxes along the whole line.
    pl: Jeden klucz otwiera skrzynki przycisków na całej linii.
    cs: Všechny skříňky na trati otevře tentýž klíč.
    obligation: must
    method: inspection
    needs: [driver_button]
  3.6:
    summary: Staff have a level crossing's controls, and a Stůj started by hand has a way to end.
    pl: Obsługa ma takie sterowanie jak dla przejazdu, a sygnał Stůj załączony ręcznie zawsze można zakończyć.
    cs: Obsluha má ovládání jako u přejezdu a ručně spuštěné Stůj lze vždy ukončit.
    obligation: must
    method: none
  3.6.1:
    summary: Staff have a level crossing's indications and commands, and can open the VZPK if the interlocking fails.
    pl: Obsługa ma wskazania i polecenia jak dla przejazdu i może otworzyć VZPK przy usterce urządzeń stacyjnych.
    cs: Obsluha má indikace a povely jako u přejezdu a při poruše SZZ dokáže VZPK otevřít.
    obligation: must
    method: test
    unless: [automatic_opening]
    demands:
      extent:
        summary: The indications and commands are all those that a level crossing in that place would have.
        pl: Wskazania i polecenia mają taki sam zakres, jaki miałby przejazd w tym miejscu.
        cs: Indikace a povely mají stejný rozsah, jaký by měl přejezd na témže místě.
        method: inspection
  3.6.2:
    summary: The train's passage ends a Stůj that the driver or staff started by hand.
    pl: Przejazd pociągu kończy sygnał Stůj załączony ręcznie przez maszynistę lub obsługę.
    cs: Stůj spuštěné ručně strojvedoucím nebo obsluhou skončí průjezdem vlaku.
    obligation: must
    method: test
    needs: [start_by_hand]
    note: The article takes this for granted, and its letters say what ends Stůj when no passage does.
    note_pl: Punkt uznaje to za oczywiste, a jego litery określają, co kończy sygnał Stůj, gdy nie zrobi tego przejazd pociągu.
    note_cs: Článek to považuje za dané a jeho písmena určují, co Stůj ukončí, když vlak neprojede.
  3.6.a:
    summary: At a D3 or radio block location, the limit warning time's two parts end that Stůj and the driver's aspect.
    pl: Na posterunku linii D3 lub z blokadą radiową ten sygnał Stůj i sygnał dla maszynisty kończą się po obu częściach granicznego czasu ostrzegania.
    cs: V dopravně D3 či RB zanikne toto Stůj i návěst pro strojvedoucího po obou částech mezní výstražné doby.
    obligation: must
    method: test
    needs: [start_by_hand, d3_or_radio_block]
    limits:
      timer: {max: declared.timer_tolerance}
  3.6.b:
    summary: While a station is unstaffed, the same time ends them, or the command NUP from a staffed one.
    pl: Gdy stacja nie ma obsady, kończy je ten sam czas albo polecenie NUP ze stacji z obsadą.
    cs: Za výluky dopravní služby je ukončí tatáž doba nebo povel NUP z obsazené dopravny.
    obligation: must
    method: test
    needs: [start_by_hand, part_time]
    limits:
      timer: {max: declared.timer_tolerance}
    demands:
      by_nup:
        summary: NUP can be given from another station that is staffed.
        pl: Polecenie NUP można wydać z innej stacji, która ma obsadę.
        cs: Povel NUP lze zadat z jiné, obsazené dopravny.
        method: inspection
        unless: [start_times_out]
        instead: yes
        follows: [3.6.3]
  3.6.c:
    summary: At a controlled station NUP ends them; a Stůj from an electronic interlocking's failure also times out.
    pl: Na stacji sterowanej kończy je NUP; sygnał Stůj wywołany usterką nastawnicy komputerowej ponadto sam wygasa po czasie.
    cs: V ovládané stanici je ukončí NUP; Stůj z poruchy elektronického stavědla navíc samo vyprší.
    obligation: must
    method: test
    needs: [start_by_hand]
    unless: [d3_or_radio_block]
    follows: [3.6.3, 3.7.2]
  3.6.c.1:
    summary: With an electronic interlocking, the automatic ending after its failure is fitted.
    pl: Przy nastawnicy komputerowej zastosowano samoczynne zakończenie po jej usterce.
    cs: U elektronického stavědla je samočinné ukončení po jeho poruše zřízeno.
    obligation: must
    method: inspection
    needs: [start_by_hand, electronic_interlocking]
    unless: [d3_or_radio_block]
  3.6.3:
    summary: NUP (emergency release) at once cancels the driver's aspect and the driver's command for Stůj.
    pl: NUP (zwolnienie awaryjne) natychmiast odwołuje sygnał dla maszynisty i jego polecenie nadawania sygnału Stůj.
    cs: NUP ihned odvolá návěst pro strojvedoucího i jeho povel ke Stůj.
    obligation: must
    method: test
    needs: [start_by_hand]
    limits:
      reaction: {max: declared.reaction_time}
      release: {max: declared.release_time}
  3.6.4:
    summary: Each track with a driver's start has its own NUP.
    pl: Każdy tor z załączaniem przez maszynistę ma własne NUP.
    cs: Každá kolej s ručním spouštěním má vlastní NUP.
    obligation: must
    method: test
    needs: [start_by_hand, several_tracks]
    note: With a platform edge on both sides of the crossing, NUP is also per direction; 3.6.7 covers that.
    note_pl: Gdy krawędź peronowa jest po obu stronach przejścia, NUP jest osobne także dla każdego kierunku; obejmuje to 3.6.7.
    note_cs: Je-li nástupní hrana na obou stranách přechodu, zřizuje se NUP i pro každý směr; to ověřuje 3.6.7.
  3.6.5:
    summary: With a JOP workstation, the commands VOP> and VOP< exclude control of the VZPK.
    pl: Na stanowisku obsługi JOP polecenia VOP> i VOP< wyłączają sterowanie VZPK.
    cs: Na JOP lze ovládání VZPK vyloučit povely VOP> a VOP<.
    obligation: must
    method: test
    needs: [electronic_interlocking]
  3.6.6:
    summary: Each use of NUP is recorded; without a JOP it is a two-position pull button that springs back.
    pl: Każde użycie NUP jest rejestrowane; bez JOP jest to dwupołożeniowy przycisk wyciągany, który sam powraca.
    cs: Každé použití NUP se eviduje; bez JOP jde o vytahovací tlačítko o dvou polohách, které se samo vrací.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.7:
    summary: Where platform edges lie on both sides of the crossing, each direction has its own NUP.
    pl: Gdy krawędzie peronowe leżą po obu stronach przejścia, każdy kierunek ma własne NUP.
    cs: Leží-li nástupní hrany z obou stran přechodu, má vlastní NUP i každý směr.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.8:
    summary: A NUP button whose use is recorded by a counter has a catch.
    pl: Przycisk NUP, którego użycie rejestruje licznik, ma zapadkę.
    cs: Tlačítko NUP evidované počítadlem má aretaci.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.9:
    summary: With a JOP, the emergency panel gets a NUP button only for good reason.
    pl: Przy JOP pulpit awaryjny dostaje przycisk NUP tylko w uzasadnionym przypadku.
    cs: U JOP dostane deska nouzové obsluhy tlačítko NUP, jen je-li k tomu důvod.
    obligation: permitted
    method: none
    needs: [start_by_hand]
  3.7:
    summary: The system can open by itself after an electronic interlocking fails.
    pl: Po usterce nastawnicy komputerowej system może otworzyć się sam.
    cs: Po poruše elektronického stavědla se zařízení může otevřít samo.
    obligation: must
    method: none
  3.7.1:
    summary: A site with an electronic interlocking has automatic opening.
    pl: Obiekt z nastawnicą komputerową ma samoczynne otwieranie.
    cs: U elektronického stavědla je automatické otevření k dispozici.
    obligation: recommended
    method: inspection
    needs: [electronic_interlocking]
  3.7.2:
    summary: A proven interlocking failure gives the failure state, and opening waits for the table's time.
    pl: Stwierdzona usterka urządzeń stacyjnych daje stan uszkodzenia, a otwarcie następuje dopiero po czasie z tabeli.
    cs: Prokázaná porucha SZZ vyvolá poruchový stav a s otevřením se čeká po dobu z tabulky.
    obligation: must
    method: test
    needs: [automatic_opening]
    limits:
      opening_time: {min: declared.opening_time}
      fault_detection: {max: declared.fault_detection_time}
  3.7.3:
    summary: The railway can change that time with no help from the maker or supplier.
    pl: Zarządca kolei może zmienić ten czas bez pomocy producenta i dostawcy.
    cs: Provozovatel dráhy si tento čas přenastaví sám, bez výrobce i dodavatele.
    obligation: must
    method: inspection
    needs: [automatic_opening]
  3.8:
    summary: Volno sounds only while five conditions all hold.
    pl: Sygnał Volno brzmi tylko wtedy, gdy spełnionych jest wszystkich pięć warunków.
    cs: Volno zní, jen když platí všech pět podmínek.
    obligation: must
    method: none
  3.8.a:
    summary: A command from a blind person's transmitter enables Volno for about 2 minutes.
    pl: Polecenie z nadajnika osoby niewidomej umożliwia sygnał Volno na około 2 minuty.
    cs: Povel z vysílačky nevidomého umožní Volno zhruba na 2 minuty.
    obligation: must
    method: test
    limits:
      free_time: {min: 108 s, max: 132 s}
    note: The text says about 2 minutes; ±10% is our reading.
    note_pl: Tekst mówi o około 2 minutach; ±10% to nasza interpretacja.
    note_cs: Text uvádí přibližně 2 minuty; ±10 % je náš výklad.
  3.8.b:
    summary: Volno gives way whenever Stůj is due.
    pl: Sygnał Volno ustępuje zawsze, gdy należy nadawać Stůj.
    cs: Volno ustoupí, kdykoli je třeba dávat Stůj.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
  3.8.c:
    summary: Volno's conditions in TS 3/2007-Z hold, with 12 m for 60 m on a running track's platform side.
    pl: Obowiązują warunki sygnału Volno z TS 3/2007-Z, lecz na torze głównym od strony peronu z 12 m zamiast 60 m.
    cs: Platí podmínky Volna z TS 3/2007-Z, na dopravní koleji od nástupiště však s 12 m namísto 60 m.
    obligation: must
    method: test
    demands:
      distance:
        summary: A vehicle is detected 12 m from the crossing on a platform side, and 60 m from it on any other.
        pl: Pojazd jest wykrywany 12 m przed przejściem od strony peronu i 60 m przed nim z każdej innej strony.
        cs: Vozidlo se zjišťuje 12 m před přechodem ze směru od nástupiště a 60 m z ostatních směrů.
        method: analysis
        limits: {platform_side: {min: 12 m}, other_side: {min: 60 m}}
      conditions:
        summary: The other conditions of TS 3/2007-Z hold, and 12 m is used only on the platform side of a running track.
        pl: Pozostałe warunki z TS 3/2007-Z są spełnione, a 12 m stosuje się tylko na torze głównym od strony peronu.
        cs: Ostatní podmínky z TS 3/2007-Z jsou splněny a 12 m se používá jen na dopravní koleji ze směru od nástupiště.
        method: document
  3.8.d:
    summary: No call-on aspect leads to the crossing, and the wait after the last one is over.
    pl: Żaden sygnał zastępczy nie prowadzi na przejście, a czas oczekiwania po ostatnim już minął.
    cs: K přechodu nevede přivolávací návěst a čekání po té poslední už skončilo.
    obligation: must
    method: test
    follows: [3.13.a, 3.14]
  3.8.e:
    summary: No emergency shunting route is set.
    pl: Nie jest nastawiony żaden awaryjny przebieg manewrowy.
    cs: Žádná nouzová cesta pro posun právě neplatí.
    obligation: must
    method: test
    needs: [emergency_routes]
    follows: [3.17]
  3.9:
    summary: Each system has a crossing table and a layout drawing.
    pl: Każdy system ma tabelę przejścia i plan sytuacyjny.
    cs: Ke každému VZPK patří tabulka přechodu a situační schéma.
    obligation: must
    method: none
  3.9.1:
    summary: The crossing table's figures fit the site.
    pl: Wartości w tabeli przejścia odpowiadają warunkom miejscowym.
    cs: Hodnoty v tabulce přechodu odpovídají místu.
    obligation: must
    method: analysis
    note: The formulas are those that give the figures of Annex B. That the table follows ČSN 34 2650 is shown by 3.9.2.
    note_pl: Użyto wzorów, które dają wartości z załącznika B. Zgodność tabeli z ČSN 34 2650 wykazuje 3.9.2.
    note_cs: Použity jsou vzorce, které dávají hodnoty z přílohy B. Soulad tabulky s ČSN 34 2650 dokládá 3.9.2.
  3.9.2:
    summary: Both are made as for a level crossing, and the table is checked and approved like a locking table.
    pl: Oba dokumenty sporządza się jak dla przejazdu, a tabelę sprawdza i zatwierdza jak tablicę zależności.
    cs: Obojí vzniká jako u přejezdu a tabulka projde kontrolou a schválením jako tabulka závěrová.
    obligation: must
    method: document
  3.9.3:
    summary: The drawing shows walkways, tactile paving, boards, railings, sight at 10 km/h, lights, beams and booms.
    pl: Plan pokazuje chodniki, oznaczenia dotykowe, tablice, barierki, widoczność przy 10 km/h, światła, ich wiązki i rogatki.
    cs: Ve schématu jsou chodníky, hmatové prvky, tabule, zábradlí, rozhled při 10 km/h, světla s úhly a závory.
    obligation: must
    method: document
  3.10:
    summary: The crossing is protected against rail movements.
    pl: Przejście jest osłonięte przed jazdą pojazdów kolejowych.
    cs: Přechod je kryt před jízdou drážních vozidel.
    obligation: must
    method: none
  3.10.1:
    summary: Running tracks have one of the means a to d, and sidings outside 2.4 at least one of e to g.
    pl: Tory główne mają jeden ze środków od a do d, a tory boczne spoza 2.4 co najmniej jeden od e do g.
    cs: Dopravní koleje mají některý z prostředků a až d, manipulační mimo 2.4 aspoň jeden z e až g.
    obligation: must
    method: inspection
  3.10.a:
    summary: A running track may use a starting or route signal that also governs shunting.
    pl: Na torze głównym może służyć semafor wyjazdowy lub drogowskazowy, który dotyczy także manewrów.
    cs: Na dopravní koleji poslouží odjezdové či cestové návěstidlo, které řídí i posun.
    obligation: permitted
    method: none
  3.10.b:
    summary: It may use the home signal with a shunting signal at which no train calls or starts.
    pl: Może też służyć semafor wjazdowy z tarczą manewrową, przy której żaden pociąg nie staje ani nie zaczyna jazdy.
    cs: Poslouží i vjezdové návěstidlo se seřaďovacím, u něhož vlaky nezastavují ani nezačínají.
    obligation: permitted
    method: none
  3.10.c:
    summary: It may use drivers' crossing signals, with a restriction on dummies.
    pl: Mogą też służyć tarcze ostrzegawcze przejazdowe, z ograniczeniem dla atrap.
    cs: Poslouží i přejezdníky, s omezením pro atrapy.
    obligation: must
    method: none
  3.10.c.1:
    summary: Arrivals have a main crossing signal and perhaps a repeater; departures have both.
    pl: Dla wjazdu jest zasadnicza tarcza przejazdowa i ewentualnie powtarzająca, a dla wyjazdu obie.
    cs: Pro vjezd je kmenový přejezdník a třeba i opakovací, pro odjezd oba.
    obligation: permitted
    method: none
  3.10.c.2:
    summary: A dummy main signal for departures is used only on D3 or radio block lines where all trains stop past it.
    pl: Atrapę tarczy zasadniczej dla wyjazdu stosuje się tylko na liniach D3 lub z blokadą radiową, gdzie każdy pociąg staje za nią.
    cs: Odjezdová atrapa je jen na trati D3 či RB, kde každý vlak staví mezi ní a opakovacím přejezdníkem.
    obligation: must
    method: inspection
  3.10.d:
    summary: It may use points set away, if no vehicle could be left between them and the crossing.
    pl: Może też służyć zwrotnica ochronna, jeśli między nią a przejściem nie da się pozostawić pojazdu.
    cs: Poslouží i odvratná výhybka, nelze-li mezi ní a přechodem nechat stát vozidlo.
    obligation: permitted
    method: none
  3.10.e:
    summary: Any siding is protected by a shunting signal.
    pl: Ewentualny tor boczny jest osłonięty tarczą manewrową.
    cs: Případnou manipulační kolej kryje seřaďovací návěstidlo.
    obligation: recommended
    method: inspection
  3.10.f:
    summary: A siding may use a derailer, however it is worked.
    pl: Na torze bocznym może służyć wykolejnica, nastawiana w dowolny sposób.
    cs: Na manipulační koleji poslouží výkolejka s jakýmkoli ovládáním.
    obligation: permitted
    method: none
  3.10.g:
    summary: A siding may use points set away, on the same condition as in d.
    pl: Na torze bocznym może służyć zwrotnica ochronna, pod tym samym warunkiem co w d.
    cs: Na manipulační koleji poslouží i odvratná výhybka, za téže podmínky jako v d.
    obligation: permitted
    method: none
  3.11:
    summary: Stůj ends promptly behind a train, and standing vehicles with no authority to cross do not block Volno.
    pl: Sygnał Stůj kończy się zaraz za pociągiem, a stojące pojazdy bez zezwolenia na jazdę przez przejście nie blokują sygnału Volno.
    cs: Stůj končí hned za vlakem a stojící vozidla bez dovolené jízdy přes přechod nebrání Volnu.
    obligation: must
    method: test
    limits:
      release: {max: declared.release_time}
  3.12:
    summary: Track sections at the crossing may depart from TNŽ 34 2620, on conditions.
    pl: Odcinki torowe przy przejściu mogą pod pewnymi warunkami odbiegać od TNŽ 34 2620.
    cs: Kolejové úseky u přechodu se smějí za daných podmínek odchýlit od TNŽ 34 2620.
    obligation: must
    method: none
  3.12.1:
    summary: The section before the protecting signal may run on more than 6 m past it.
    pl: Odcinek przed sygnalizatorem osłaniającym może sięgać ponad 6 m za niego.
    cs: Úsek před kryjícím návěstidlem je smí přesahovat o více než 6 m.
    obligation: permitted
    method: none
  3.12.2:
    summary: The next section then starts at the signal, or at the marked limit for a standing train's front.
    pl: Następny odcinek zaczyna się wtedy przy sygnalizatorze albo przy oznaczonej granicy dla czoła stojącego pociągu.
    cs: Další úsek pak začíná u návěstidla nebo u označené meze pro čelo stojícího vlaku.
    obligation: must
    method: inspection
  3.12.3:
    summary: That layout leaves no route without a track section.
    pl: W takim układzie żaden przebieg nie zostaje bez odcinka torowego.
    cs: Při tomto uspořádání nezůstane žádná cesta bez kolejového úseku.
    obligation: must
    method: document
  3.12.4:
    summary: A section reaching over 2 m before a signal is treated as one that the signal's aspect depends on.
    pl: Odcinek sięgający ponad 2 m przed sygnalizator traktuje się jak odcinek, od którego zależy jego sygnał.
    cs: S úsekem sahajícím přes 2 m před návěstidlo se zachází jako s úsekem, na němž závisí jeho návěst.
    obligation: must
    method: document
    concerns: the interlocking
  3.12.5:
    summary: To shorten the walk, the crossing may have its own section, starting over 2 m before the signals.
    pl: Aby skrócić dojście, przejście może mieć własny odcinek, zaczynający się ponad 2 m przed sygnalizatorami.
    cs: Pro kratší chůzi smí mít přechod vlastní úsek, začínající přes 2 m před návěstidly.
    obligation: permitted
    method: none
  3.12.6:
    summary: A movement onto that track is then allowed only with the crossing's section clear.
    pl: Jazda na taki tor jest wtedy dozwolona tylko przy wolnym odcinku przejścia.
    cs: Na takovou kolej se pak smí jet, jen když je úsek přechodu volný.
    obligation: must
    method: document
    concerns: the interlocking
  3.12.7:
    summary: Fixed signs in both directions stop trains and shunting short of any such section.
    pl: Wskaźniki stałe z obu kierunków zatrzymują pociągi i manewry przed każdym takim odcinkiem.
    cs: Pevné návěsti z obou směrů zastaví vlak i posun ještě před takovým úsekem.
    obligation: must
    method: inspection
  3.13:
    summary: The system responds to a call-on aspect that could lead onto the crossing.
    pl: System reaguje na sygnał zastępczy, który może prowadzić na przejście.
    cs: Zařízení reaguje na přivolávací návěst, po níž lze dojet na přechod.
    obligation: must
    method: none
  3.13.a:
    summary: With the approach clear, the call-on command blocks Volno.
    pl: Przy wolnym odcinku zbliżania polecenie sygnału zastępczego blokuje sygnał Volno.
    cs: Při volném přibližovacím úseku povel k přivolávací návěsti zablokuje Volno.
    obligation: must
    method: test
  3.13.b:
    summary: With the approach occupied, at the command or while it lasts, Stůj starts.
    pl: Gdy odcinek zbliżania jest zajęty w chwili polecenia lub podczas jego trwania, załącza się sygnał Stůj.
    cs: Je-li tento úsek obsazen už při povelu nebo během něj, spustí se Stůj.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
  3.14:
    summary: Volno stays blocked after the call-on aspect goes out.
    pl: Sygnał Volno pozostaje zablokowany po zgaśnięciu sygnału zastępczego.
    cs: Volno zůstává blokováno i po zhasnutí přivolávací návěsti.
    obligation: must
    method: none
  3.14.1:
    summary: The block lasts until the emergency route is released.
    pl: Blokada trwa do zwolnienia przebiegu awaryjnego.
    cs: Blokování trvá, dokud je nouzová cesta pod závěrem.
    obligation: must
    method: test
    needs: [emergency_routes]
  3.14.2:
    summary: With no emergency routes, the block lasts until NUP or, failing that, 10 minutes past the call-on.
    pl: Gdzie nie ma przebiegów awaryjnych, blokada trwa do polecenia NUP, a bez niego 10 minut po sygnale zastępczym.
    cs: Kde nouzové cesty nejsou, skončí blokování povelem NUP, jinak 10 minut po konci návěsti.
    obligation: must
    method: test
    unless: [emergency_routes]
    limits:
      inhibition: {min: 10 min}
  3.15:
    summary: A Stůj from a call-on ends behind the train, or else in the usual way or by NUP.
    pl: Sygnał Stůj wywołany sygnałem zastępczym kończy się za pociągiem, a poza tym w zwykły sposób albo poleceniem NUP.
    cs: Stůj od přivolávací návěsti končí za vlakem, jinak běžným postupem nebo povelem NUP.
    obligation: must
    method: none
  3.15.1:
    summary: With an electronic interlocking it ends once the call-on is out, the way in is clear and the train is past.
    pl: Przy nastawnicy komputerowej kończy się, gdy sygnał zastępczy zgasł, odcinki przed przejściem są wolne i pociąg przejechał.
    cs: U elektronického SZZ skončí, jakmile návěst zhasla, úseky k přechodu jsou volné a vlak projel.
    obligation: must
    method: test
    needs: [electronic_interlocking]
    limits:
      release: {max: declared.release_time}
  3.15.2:
    summary: With any other interlocking it ends in the same way.
    pl: Przy innych urządzeniach stacyjnych kończy się tak samo.
    cs: U ostatních SZZ skončí stejně.
    obligation: recommended
    method: test
    unless: [electronic_interlocking]
    limits:
      release: {max: declared.release_time}
  3.16:
    summary: Where only a derailer or points protect the crossing, losing their safe position's detection starts Stůj.
    pl: Gdy przejście osłania tylko wykolejnica lub zwrotnica, utrata kontroli jej położenia ochronnego załącza sygnał Stůj.
    cs: Kryje-li přechod jen výkolejka či odvratná výhybka, ztráta dohledu její ochranné polohy spustí Stůj.
    obligation: must
    method: test
    needs: [derailer]
    limits:
      reaction: {max: declared.reaction_time}
  3.17:
    summary: An emergency shunting route from the protecting signal blocks Volno until the command ZUZ.
    pl: Awaryjny przebieg manewrowy od sygnalizatora osłaniającego blokuje sygnał Volno aż do polecenia ZUZ.
    cs: Nouzová cesta pro posun od kryjícího návěstidla blokuje Volno, dokud nepřijde povel ZUZ.
    obligation: must
    method: test
    needs: [emergency_routes]
  3.18:
    summary: After 5 minutes of Stůj, staff get an audible alert, and a message on a JOP.
    pl: Po 5 minutach sygnału Stůj obsługa dostaje ostrzeżenie dźwiękowe, a na JOP także komunikat.
    cs: Po 5 minutách Stůj upozorní obsluhu zvuk a na JOP i text.
    obligation: must
    method: test
    limits:
      timer: {max: declared.timer_tolerance}
    figures: {long_warning: 5 min}
    demands:
      sound_and_text:
        summary: The interlocking makes that alert heard, and on a JOP shows it as text.
        pl: Urządzenia stacyjne podają to ostrzeżenie dźwiękiem, a na JOP także tekstem.
        cs: SZZ na to upozorní zvukem a na JOP také textovým hlášením.
        method: inspection
  3.19:
    summary: When NUP, a time limit or emergency opening stops Stůj, Volno still waits for all of its conditions.
    pl: Gdy sygnał Stůj zostanie zakończony przez NUP, limit czasu lub otwarcie awaryjne, sygnał Volno nadal czeka na wszystkie swoje warunki.
    cs: Když Stůj zastaví NUP, časový limit či nouzové otevření, Volno dál čeká na všechny své podmínky.
    obligation: must
    method: test
  3.20:
    summary: A recorder keeps the system's history.
    pl: Historię systemu przechowuje rejestrator.
    cs: Historii zařízení uchovává záznamové zařízení.
    obligation: must
    method: none
  3.20.1:
    summary: The log has the system's states, Volno and the transmitter's commands, as TS 2/2007-Z asks.
    pl: Zapis zawiera stany systemu, sygnał Volno i polecenia z nadajnika, jak wymaga TS 2/2007-Z.
    cs: V záznamu podle TS 2/2007-Z jsou stavy zařízení, Volno a povely z vysílačky.
    obligation: must
    method: test
    limits:
      log_time: {max: declared.remote_delay}
    demands:
      diagnostics:
        summary: The recorder meets TS 2/2007-Z.
        pl: Rejestrator spełnia TS 2/2007-Z.
        cs: Záznamové zařízení splňuje TS 2/2007-Z.
        method: document
  3.20.a:
    summary: Where arrival routes use the crossing, the log has each announcement of a train under 4.1.
    pl: Gdy przez przejście prowadzą przebiegi wjazdowe, zapis zawiera każdą zapowiedź pociągu według 4.1.
    cs: Vedou-li přes přechod vjezdy, je v záznamu každé ohlášení vlaku podle 4.1.
    obligation: must
    method: test
    needs: [announcer]
  3.20.b:
    summary: There the log also has each failure of those announcements under 4.3.
    pl: Zapis zawiera tam także każdą usterkę tych zapowiedzi według 4.3.
    cs: Tamtéž je v záznamu i každé selhání těchto hlášení podle 4.3.
    obligation: must
    method: test
    needs: [announcer]
  3.21:
    summary: The power supply has a backup.
    pl: Zasilanie ma rezerwę.
    cs: Napájení má zálohu.
    obligation: must
    method: none
  3.21.1:
    summary: The system works in full without the mains.
    pl: System w pełni działa bez sieci.
    cs: Zařízení plně pracuje i bez sítě.
    obligation: must
    method: test
  3.21.2:
    summary: At a site with no interlocking, it runs for 8 hours with no charging.
    pl: Tam, gdzie nie ma urządzeń stacyjnych, pracuje 8 godzin bez ładowania.
    cs: Kde SZZ chybí, vydrží bez dobíjení 8 hodin.
    obligation: must
    method: test
    needs: [no_interlocking]
    limits:
      backup: {min: 8 h}
      charge: {max: declared.battery_capacity}
    demands:
      capacity:
        summary: The battery that is fitted has the capacity that the maker declares.
        pl: Zamontowany akumulator ma pojemność zadeklarowaną przez producenta.
        cs: Osazená baterie má kapacitu, kterou deklaruje výrobce.
        method: inspection
  3.21.3:
    summary: Fed from the interlocking, it lasts as long as that does, and at least TNŽ 34 2620's emergency time.
    pl: Zasilany z urządzeń stacyjnych pracuje tak długo jak one, a co najmniej przez czas pracy awaryjnej z TNŽ 34 2620.
    cs: Při napájení ze SZZ vydrží tak dlouho jako ono, aspoň však nouzovou dobu z TNŽ 34 2620.
    obligation: must
    method: document
    unless: [no_interlocking]
  3.21.4:
    summary: At a site with no interlocking, the supply meets ČSN 34 2650 ed. 2.
    pl: Tam, gdzie nie ma urządzeń stacyjnych, zasilanie spełnia ČSN 34 2650 wyd. 2.
    cs: Kde SZZ chybí, odpovídá napájení ČSN 34 2650 ed. 2.
    obligation: must
    method: document
    needs: [no_interlocking]
  3.22:
    summary: While the announcements have failed, an arrival route over the crossing takes a recorded command.
    pl: Przy usterce zapowiedzi przebieg wjazdowy przez przejście wymaga polecenia rejestrowanego.
    cs: Při poruše hlášení vyžaduje vjezd přes přechod dokumentovaný povel.
    obligation: must
    method: inspection
    concerns: the interlocking
  3.23:
    summary: A local control box is fitted only where it is of use, best in one place for nearby crossings.
    pl: Skrzynkę sterowania miejscowego stosuje się tylko tam, gdzie jest przydatna, dla pobliskich przejść najlepiej w jednym miejscu.
    cs: Místní obsluha má skříňku, jen kde je k užitku, pro blízké přechody nejlépe na jednom místě.
    obligation: permitted
    method: none
  4.1:
    summary: If the platform lacks shelter, an arrival over the crossing is shown, and spoken on request, well before Stůj.
    pl: Gdy peron nie ma wiat, wjazd przez przejście jest wyświetlany, a na żądanie zapowiadany głosem, odpowiednio wcześnie przed sygnałem Stůj.
    cs: Chybí-li na nástupišti přístřešky, vjezd přes přechod se včas před Stůj zobrazí a na vyžádání ohlásí.
    obligation: must
    method: inspection
    concerns: the information system
  4.2:
    summary: A transmitter's request for spoken announcements lapses after 20 minutes.
    pl: Żądanie zapowiedzi głosowych wysłane z nadajnika wygasa po 20 minutach.
    cs: Žádost z vysílačky o zvukové hlášení po 20 minutách propadne.
    obligation: must
    method: test
    needs: [announcer]
    limits:
      timer: {max: declared.timer_tolerance}
    figures: {registration: 20 min}
  4.3:
    summary: The announcements are monitored, and their failure is reported.
    pl: Zapowiedzi są nadzorowane, a ich usterka jest zgłaszana.
    cs: Hlášení jsou dohlížena a jejich porucha se indikuje.
    obligation: must
    method: none
  4.3.1:
    summary: The information system detects their failure, and dispatchers and local staff or the driver learn of it.
    pl: System informacji wykrywa ich usterkę, a dowiadują się o niej dyspozytorzy oraz obsługa miejscowa lub maszynista.
    cs: Informační systém selhání zjistí a dozvědí se o něm dispečeři a obsluha nebo strojvedoucí.
    obligation: must
    method: inspection
    concerns: the information system
  4.3.2:
    summary: The failure reaches the VZPK's recorder.
    pl: Informacja o usterce trafia do rejestratora VZPK.
    cs: Zpráva o poruše dorazí do záznamového zařízení VZPK.
    obligation: must
    method: test
    needs: [announcer]
    follows: [3.20.b]
  4.4:
    summary: Where communications allow, cameras to TS 1/2014-SZ watch the crossing and show when it was damaged.
    pl: Gdzie pozwala na to łączność, kamery według TS 1/2014-SZ obserwują przejście i pokazują, kiedy je uszkodzono.
    cs: Kde to spojení dovolí, zabírají přechod kamery podle TS 1/2014-SZ a ukážou, kdy byl poškozen.
    obligation: must
    method: inspection
    concerns: the camera system
  4.5:
    summary: The access path has remotely triggered audio beacons for blind people, under directive 118.
    pl: Dojście ma zdalnie uruchamiane znaczniki dźwiękowe dla niewidomych, według wytycznych 118.
    cs: Na přístupu jsou dálkově spouštěné majáčky pro nevidomé podle směrnice 118.
    obligation: informative
    method: none
    concerns: the audio guidance system
  4.6:
    summary: At a siding whose movements sound no Stůj, command 5 makes the beacon say that the crossing is supervised.
    pl: Przy torze bocznym, na którym jazdy nie wywołują sygnału Stůj, znacznik na polecenie 5 oznajmia, że przejście jest dozorowane.
    cs: U manipulační koleje, kde při jízdě Stůj nezní, majáček na povel 5 oznámí, že je přechod pod dozorem.
    obligation: must
    method: inspection
    concerns: the audio guidance system
  5.1:
    summary: An older crossing gets the system only if the brief for later works says so.
    pl: Starsze przejście dostaje system tylko wtedy, gdy wymagają tego założenia późniejszej inwestycji.
    cs: Starší přechod dostane VZPK, jen když to žádá zadání pozdější stavby.
    obligation: permitted
    method: none
  5.2:
    summary: A crossing designed earlier and not yet built gets it only if the brief or a contract addendum says so.
    pl: Przejście zaprojektowane wcześniej i jeszcze niezbudowane dostaje go tylko wtedy, gdy wymagają tego założenia lub aneks do umowy.
    cs: Dříve navržený, ale nepostavený přechod je dostane, jen když to žádá zadání či dodatek smlouvy.
    obligation: permitted
    method: none
  5.3:
    summary: A JOP treats the system as a level crossing, with five differences.
    pl: JOP traktuje system jak przejazd, z pięcioma różnicami.
    cs: JOP zachází s VZPK jako s přejezdem, s pěti rozdíly.
    obligation: must
    method: none
    concerns: the JOP workstation
  5.3.1:
    summary: Its display and commands meet the current JOP requirements for level crossings.
    pl: Zobrazowanie i polecenia spełniają aktualne wymagania JOP dla przejazdów.
    cs: Zobrazení i povely odpovídají platným pravidlům JOP pro přejezdy.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.a:
    summary: Its texts use the foot crossing's name and VZPK in place of the level crossing's terms.
    pl: W tekstach zamiast nazw przejazdowych używa się nazwy przejścia i skrótu VZPK.
    cs: V textech nahradí přejezdové názvosloví výrazy přechod kolejí a VZPK.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.b:
    summary: The crossing is drawn as a road.
    pl: Przejście jest rysowane jak droga.
    cs: Přechod je nakreslen jako silnice.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.c:
    summary: The picture has the platform served, and where relevant the area that people come from.
    pl: Obraz zawiera obsługiwany peron, a w razie potrzeby także obszar, z którego przychodzą podróżni.
    cs: V reliéfu je cílové nástupiště a podle potřeby i plocha, odkud se přichází.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.d:
    summary: The menu is headed with the name from 1.4, and not with the kilometre.
    pl: Menu ma w nagłówku nazwę według 1.4, a nie kilometr.
    cs: Menu je nadepsáno názvem podle 1.4, nikoli kilometrem.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.e:
    summary: Crossings in a row are drawn visibly apart.
    pl: Kolejne przejścia są rysowane wyraźnie osobno.
    cs: Navazující přechody jsou nakresleny zřetelně odděleně.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.4:
    summary: Without a JOP, controls and indications follow ČSN 34 2650 ed. 2, rule book Z2 and, where it fits, 5.3.
    pl: Bez JOP sterowanie i wskazania są zgodne z ČSN 34 2650 wyd. 2, instrukcją Z2 i, w stosownym zakresie, z 5.3.
    cs: Bez JOP se ovládání a indikace řídí ČSN 34 2650 ed. 2, předpisem Z2 a v rozumné míře článkem 5.3.
    obligation: must
    method: inspection
    unless: [electronic_interlocking]
    note: The rig takes a site with an electronic interlocking to have a JOP.
    note_pl: Przyjmuje się, że obiekt z nastawnicą komputerową ma JOP.
    note_cs: Předpokládá se, že stanice s elektronickým SZZ má JOP.
  B.3:
    summary: Each turn of more than 30° between the booms adds 3 s to the clearing time.
    pl: Każdy skręt o ponad 30° między rogatkami wydłuża czas opuszczania przejścia o 3 s.
    cs: Každé zabočení o více než 30° mezi závorami prodlouží vyklizovací dobu o 3 s.
    obligation: informative
    method: none
    figures: {turn_time: 3 s}
  B.table:
    summary: The time to automatic opening sums at least 300 s of standing, 30 s for safety and a slow train's run.
    pl: Czas do samoczynnego otwarcia to suma co najmniej 300 s postoju, 30 s zapasu bezpieczeństwa i jazdy wolnego pociągu.
    cs: Doba do samočinného otevření sčítá aspoň 300 s stání, 30 s rezervy a jízdu pomalého vlaku.
    obligation: informative
    method: none
    figures: {least_standing_time: 300 s, safety_time: 30 s}
    note: From the note on t_ks under the example table.
    note_pl: Według uwagi o t_ks pod przykładową tabelą.
    note_cs: Podle poznámky k t_ks pod vzorovou tabulkou.
