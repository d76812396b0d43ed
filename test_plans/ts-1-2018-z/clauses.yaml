# The summaries are model-written, in our own words. The Czech text governs.
format: 1
kind: catalogue
document: TS-1-2018-Z
title: SŽDC specification of the warning system for foot crossings to platforms (VZPK)
edition: In force from 1 June 2018 by the cover; article 6.2 says 1 July 2018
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
    cs: Vzorová tabulka v příloze B počítá s reakcí 3 s. Delší reakce ubírá čas chodci.
  fault_detection_time:
    meaning: The longest time from a fault to its report, and until a spare part has taken over. Every standing rule needs it.
    example: 0.5 s
    max: 4 s
    reason: A spare lamp or source must take over well within the shortest Stůj, or one fault would leave a train unannounced.
    cs: Záložní světlo či zdroj zvuku musí převzít funkci hned na začátku Stůj, jinak by jedna porucha nechala vlak bez výstrahy.
  release_time:
    meaning: The longest time from the last axle, or from a command, to the opening.
    example: 2.5 s
    used_by: [3.6.1, 3.6.2, 3.6.a, 3.6.b, 3.13.b]
    max: 10 s
    reason: Stůj must end as soon as it can behind a train. A longer wait is not that.
    cs: Stůj má skončit co nejdříve po projetí vlaku. Delší čekání tomu neodpovídá.
  timer_tolerance:
    meaning: The time by which a timer of some minutes may be early or late.
    example: 2 s
    used_by: [3.4.1, 3.5.1, 3.6.2]
    max: 15 s
    reason: It is 5% of the 5 minutes of 3.18. With more, the times that the text sets would no longer be tested.
    cs: Je to 5 % z 5 minut podle 3.18. Při větší toleranci by se předepsané doby už neověřovaly.
  remote_delay:
    meaning: The longest time from an event to its entry in the log.
    example: 2 s
    used_by: [3.20.a, 3.20.b]
    max: 10 s
    reason: With a larger error, the log could not tell the order of the events in one Stůj.
    cs: Při větší chybě by ze záznamu nebylo patrné pořadí událostí během jednoho Stůj.
  lamp_skew:
    meaning: The longest time for which one lamp of a signal is lit without the other.
    example: 50 ms
    max: 200 ms
    reason: A flash lasts about half a second. Lamps that differ by much more than a third of it are not in step.
    cs: Záblesk trvá asi půl sekundy. Světla, která se liší o mnohem víc než jeho třetinu, nesvítí ve shodné fázi.
  slowest_flash:
    meaning: The lowest rate at which the red lights flash.
    example: 50 /min
    min: 30 /min
    reason: A slower light is dark for over a second, in which a walker may set out.
    cs: Pomalejší světlo je tmavé déle než sekundu a chodec mezitím může vykročit.
  fastest_flash:
    meaning: The highest rate at which the red lights flash.
    example: 70 /min
    max: 150 /min
    reason: A faster light flickers, and is no longer seen as the flashing red of a crossing.
    cs: Rychlejší světlo kmitá a už nepůsobí jako přerušované červené světlo přejezdu.
  pre_warning:
    meaning: The time from the start of Stůj until the booms start to fall. It is no less than t_v.
    example: 11 s
    used_by: [2.22, 2.23, 2.25.1]
    needs: [barriers]
    min: 4 s
    reason: A walker needs that long to cross even one track. The crossing table gives the site's own time.
    cs: Tak dlouho chodec přechází i jedinou kolej. Dobu pro dané místo určuje tabulka přechodu.
  opening_time:
    meaning: The time t_ks, from a failure of the interlocking to the automatic opening.
    example: 430 s
    min: 330 s
    reason: Annex B adds at least 300 s of standing and 30 s for safety.
    cs: Příloha B sčítá nejméně 300 s stání a 30 s bezpečnostní doby.
  button_time:
    meaning: The time for which the driver's button gives Stůj.
    example: 90 s
    min: 10 s
    reason: In a shorter Stůj no walker could clear the track, and no train could start.
    cs: Během kratšího Stůj by chodec neopustil kolej a vlak by se nerozjel.
  signal_delay:
    meaning: The time t_n, from the driver's start to the aspect that lets the train go.
    example: 20 s
    used_by: [3.4.1, 3.5.1, 3.6.2]
    min: 4 s
    reason: The driver may be let go only when a walker has had time to clear the track.
    cs: Strojvedoucí smí dostat návěst k jízdě, až když měl chodec čas opustit kolej.
  aspect_time:
    meaning: The first part of the limit warning time, after which the driver's aspect goes out.
    example: 60 s
    used_by: [3.4.1, 3.5.1, 3.6.2, 3.6.3, 3.6.a, 3.6.b, 3.19]
    needs: [start_times_out]
    max: 30 min
    reason: With a longer time, a forgotten start would in effect never end.
    cs: Při delší době by zapomenuté spuštění prakticky nikdy neskončilo.
  limit_warning_time:
    meaning: Both parts of the limit warning time, after which a start that no train has used ends.
    example: 90 s
    used_by: [3.6.a, 3.6.b, 3.19]
    needs: [start_times_out]
    max: 30 min
    reason: With a longer time, a forgotten start would in effect never end.
    cs: Při delší době by zapomenuté spuštění prakticky nikdy neskončilo.
  minimum_voltage:
    meaning: The lowest supply voltage at which the crossing works safely. Every standing rule needs it.
    example: 21 V
    used_by: [3.21.1]
    min: 60 %
    max: 100 %
    of: battery
    reason: The system must work in full on its battery, and so at any voltage up to the nominal one.
    cs: Zařízení musí na baterii plně pracovat, tedy i při napětí nižším než jmenovitém.
  battery_capacity:
    meaning: The capacity of the backup battery.
    example: 100 Ah
    max: 2000 Ah
    reason: With a battery larger than a relay room holds, any current would do.
    cs: S baterií větší, než se vejde do stavědlové ústředny, by vyhověl jakýkoli odběr.
  train_interval:
    meaning: The time between trains for which the battery is sized.
    example: 10 min
    used_by: [3.21.2]
    max: 1 h
    reason: The backup must last while the crossing works. With fewer trains, only its idle current would be tried.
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
    cs: Cílem specifikací je, aby se na nástupiště dostali i lidé s omezenou pohyblivostí či orientací.
    obligation: informative
    method: none
  1.2:
    summary: It covers the warning system (VZPK) at platform crossings on single-track lines, and its links.
    cs: Týkají se VZPK na centrálních přechodech stanic jednokolejných tratí a jeho vazeb na okolí.
    obligation: informative
    method: none
  1.3:
    summary: The marks M, R and O mean must, recommended and optional; unmarked text only informs.
    cs: Značka M je povinnost, R doporučení, O možnost; text bez značky jen informuje.
    obligation: informative
    method: none
  1.4:
    summary: Several systems at one station are named by their lowest running track, with a letter on a tie.
    cs: Více VZPK v dopravně nese číslo své nejnižší dopravní koleje, při shodě navíc písmeno.
    obligation: must
    method: document
  2.1:
    summary: Rules for level crossing lights and their sound for blind people apply where nothing else is said.
    cs: Kde není řečeno jinak, řídí se VZPK pravidly pro PZS a jeho zvuk pro nevidomé.
    obligation: must
    method: document
  2.2:
    summary: It is fitted where the law asks and the crossing can be neither supervised nor safe for blind people.
    cs: VZPK patří tam, kde je žádá právo a přechod nelze hlídat ani jinak učinit bezpečným pro nevidomé.
    obligation: must
    method: document
  2.3:
    summary: It belongs in stations and in D3 or radio block locations, and not at halts.
    cs: Své místo má ve stanicích a v dopravnách D3 či RB, nikoli na zastávkách.
    obligation: informative
    method: none
  2.4:
    summary: A crossing of sidings alone can do without it if rule book D1 has it guarded during shunting.
    cs: Přechod pouze přes manipulační koleje se bez něj obejde, když jej podle D1 při posunu někdo střeží.
    obligation: permitted
    method: none
  2.5:
    summary: The system has two signals.
    cs: Zařízení má dva signály.
    obligation: must
    method: none
  2.5.a:
    summary: It can give Volno (free to cross).
    cs: Umí dát Volno.
    obligation: must
    method: test
    follows: [3.8.a]
  2.5.b:
    summary: It can give Stůj (stop).
    cs: Umí dát Stůj.
    obligation: must
    method: test
    follows: [2.7.1]
  2.6:
    summary: Volno is a sound and lights no lamp.
    cs: Při Volnu zní zvuk a žádné světlo nesvítí.
    obligation: must
    method: test
  2.7:
    summary: Stůj is both seen and heard.
    cs: Stůj je vidět i slyšet.
    obligation: must
    method: none
  2.7.1:
    summary: Stůj uses the lights together with the sound.
    cs: Při Stůj pracují světla spolu se zvukem.
    obligation: must
    method: test
    note: The sound may stop while the booms are down, under decree 177/1995.
    note_cs: Podle vyhlášky 177/1995 smí zvuk při sklopených břevnech umlknout.
  2.7.2:
    summary: A boom may be added to Stůj.
    cs: Ke Stůj lze přidat závoru.
    obligation: permitted
    method: none
  2.8:
    summary: Both sounds are those that the law sets for level crossings.
    cs: Oba zvuky jsou takové, jaké právo určuje pro přejezdy.
    obligation: must
    method: none
  2.8.1:
    summary: Stůj beats at 1.5 Hz and Volno at 8 Hz.
    cs: Stůj má rytmus 1,5 Hz a Volno 8 Hz.
    obligation: must
    method: test
    limits:
      stop_rate: {min: 81 /min, max: 99 /min}
      free_rate: {min: 432 /min, max: 528 /min}
    note: Decree 294/2015 § 14 gives 1.5 Hz and 8 Hz and no tolerance; ±10% is our reading.
    note_cs: Vyhláška 294/2015 v § 14 uvádí 1,5 Hz a 8 Hz bez tolerance; ±10 % je náš výklad.
  2.8.2:
    summary: Their tone and level meet the law.
    cs: Jejich tón a hlasitost vyhovují právním předpisům.
    obligation: must
    method: document
    demands:
      pitch:
        summary: The pitch of the tone is measured at the sounder.
        cs: Výška tónu se měří u zdroje zvuku.
        method: inspection
        limits: {pitch: {min: 900 Hz, max: 1100 Hz}}
        note: Decree 294/2015 § 14 puts it an octave above the 450 to 550 Hz of a pedestrian crossing.
        note_cs: Vyhláška 294/2015 v § 14 ji klade o oktávu výš než 450 až 550 Hz přechodu pro chodce.
  2.9:
    summary: The Stůj light is a flashing red figure of a pedestrian.
    cs: Světlem Stůj je blikající červená postava chodce.
    obligation: must
    method: none
  2.9.1:
    summary: The light flashes.
    cs: Světlo bliká.
    obligation: must
    method: test
    limits:
      flash_rate: {min: declared.slowest_flash, max: declared.fastest_flash}
    note: The article gives no rate, so the maker declares the range.
    note_cs: Článek kmitočet neuvádí, rozsah proto deklaruje výrobce.
  2.9.2:
    summary: The light is red and shows a standing pedestrian.
    cs: Světlo je červené a ukazuje stojící postavu.
    obligation: must
    method: inspection
  2.10:
    summary: The red light follows the standards for traffic signal heads, with four departures.
    cs: Červené světlo se řídí normami pro silniční návěstidla, se čtyřmi odchylkami.
    obligation: must
    method: none
  2.10.1:
    summary: Apart from those departures, it meets ČSN EN 12368 ed. 2 and ČSN 73 7042.
    cs: Až na tyto odchylky vyhovuje ČSN EN 12368 ed. 2 a ČSN 73 7042.
    obligation: must
    method: document
  2.10.a:
    summary: Its intensity is level 2/0 or 2/1, or also 2/2 for type E, and its dimming class is D0.
    cs: Svítí ve stupni 2/0 či 2/1, typ E i 2/2; pro tlumení platí D0.
    obligation: must
    method: document
  2.10.b:
    summary: The beam is type E on the near side and W or E on the far side, and hoods do not hinder the view.
    cs: Bližší světlo vyzařuje jako typ E, vzdálenější jako W či E; stínítka nepřekážejí pohledu.
    obligation: must
    method: document
  2.10.c:
    summary: The symbol's optical performance is class S 2.
    cs: Symbol opticky odpovídá třídě S 2.
    obligation: must
    method: document
  2.10.d:
    summary: The head withstands impact to class IR 3.
    cs: Návěstidlo snese náraz podle třídy IR 3.
    obligation: must
    method: document
  2.10.2:
    summary: ČSN EN 50125-3 prevails wherever it asks for more.
    cs: Kde ČSN EN 50125-3 žádá více, má přednost.
    obligation: must
    method: document
  2.11:
    summary: The booms move in set times, and fall only after a warning.
    cs: Břevna se pohybují v daných časech a klesají až po výstraze.
    obligation: must
    method: none
    needs: [barriers]
  2.11.1:
    summary: The booms may fall under their own weight.
    cs: Břevna smějí klesat vlastní vahou.
    obligation: permitted
    method: none
    needs: [barriers]
  2.11.2:
    summary: The booms are driven down.
    cs: Břevna tlačí dolů pohon.
    obligation: recommended
    method: inspection
    needs: [barriers]
  2.11.3:
    summary: A boom comes down in 5 to 7 s.
    cs: Břevno klesne za 5 až 7 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      lowering_time: {min: 5 s, max: 7 s}
  2.11.4:
    summary: A boom rises as fast as it can.
    cs: Břevno stoupá co nejrychleji.
    obligation: recommended
    method: inspection
    needs: [barriers]
  2.11.5:
    summary: A boom is up within 7 s.
    cs: Břevno je nahoře do 7 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      raising_time: {max: 7 s}
  2.11.6:
    summary: With no external supply, or against wind above 20 m/s, a boom has 10 s to rise.
    cs: Bez vnějšího napájení nebo proti větru nad 20 m/s má břevno na zdvih 10 s.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      raising_time: {max: 10 s}
    demands:
      wind:
        summary: Against a wind above 20 m/s, too, a boom rises within 10 s.
        cs: I proti větru nad 20 m/s se břevno zvedne do 10 s.
        method: document
  2.11.7:
    summary: No fault lowers a boom before Stůj has flashed and sounded for the pre-warning time.
    cs: Žádná porucha nespustí břevno dřív, než Stůj svítí a zní celou předzváněcí dobu.
    obligation: must
    method: test
    needs: [barriers]
    limits:
      pre_warning: {min: declared.pre_warning}
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.11.8:
    summary: Two independent timers count the pre-warning.
    cs: Předzvánění odpočítávají dva na sobě nezávislé časovače.
    obligation: recommended
    method: document
    needs: [barriers]
  2.12:
    summary: The equipment suits its environment.
    cs: Zařízení odolává svému prostředí.
    obligation: must
    method: none
  2.12.1:
    summary: It is built for the conditions of ČSN EN 50125-3.
    cs: Je stavěno na podmínky z ČSN EN 50125-3.
    obligation: must
    method: document
  2.12.2:
    summary: Outdoor parts reach at least A2, and T1 and T2 in the open, 1 to 3 m from the rail.
    cs: Venkovní díly splňují aspoň A2 a na volném vzduchu T1 i T2, v pásmu 1 až 3 m od kolejnice.
    obligation: must
    method: document
  2.12.3:
    summary: Indoor parts reach at least A2, and T1 and T2 for a temperature-controlled shelter.
    cs: Vnitřní díly splňují aspoň A2 a v buňce s řízenou teplotou T1 i T2.
    obligation: must
    method: document
  2.13:
    summary: As signalling equipment it meets ČSN 34 2600 ed. 2 and decrees 100/1995 and 177/1995.
    cs: Jako zabezpečovací technika podléhá ČSN 34 2600 ed. 2 a vyhláškám 100/1995 a 177/1995.
    obligation: must
    method: document
  2.14:
    summary: The lights stand where a pedestrian sees them.
    cs: Světla stojí tak, aby je chodec viděl.
    obligation: must
    method: none
  2.14.1:
    summary: A pedestrian has a light on the near right and one on the far left; either end may have a pair.
    cs: Chodec má jedno světlo vpravo před kolejí a druhé vlevo za ní; lze je i zdvojit po obou stranách.
    obligation: must
    method: inspection
  2.14.2:
    summary: A light's centre is 1.8 to 2.25 m above the walkway.
    cs: Světlo má střed 1,8 až 2,25 m nad chodníkem.
    obligation: must
    method: inspection
    limits:
      height: {min: 1.8 m, max: 2.25 m}
  2.14.3:
    summary: With no railing, or one nearer than 0.25 m, a light leaves the headroom of ČSN 73 4959, up to +0.3 m.
    cs: Chybí-li zábradlí nebo je blíž než 0,25 m, zbývá pod světlem výška dle ČSN 73 4959, nejvýš o 0,3 m větší.
    obligation: must
    method: inspection
    note: The headroom itself is in ČSN 73 4959, so this is confirmed and no reading is asked.
    note_cs: Podchodnou výšku určuje ČSN 73 4959, proto se jen potvrzuje a neměří.
  2.15:
    summary: Each light is above a warning board.
    cs: Každé světlo má pod sebou výstražnou tabuli.
    obligation: must
    method: inspection
  2.16:
    summary: Booms trap nobody, and are better left out.
    cs: Závory nikoho neuvězní a je lepší je nezřizovat.
    obligation: must
    method: none
  2.16.1:
    summary: Someone caught between the booms can get out of the danger zone.
    cs: Kdo uvízne mezi závorami, má kudy opustit nebezpečné pásmo.
    obligation: must
    method: inspection
    needs: [barriers]
  2.16.a:
    summary: One way is room to wait between the boom and the danger zone.
    cs: Jednou možností je místo k vyčkání mezi břevnem a nebezpečným pásmem.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.b:
    summary: Another is a boom that lifts by hand, with a notice on the track side that says so.
    cs: Další je břevno, které jde zvednout rukou, s pokynem na straně od kolejí.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.c:
    summary: The designer may find a different way.
    cs: Projektant smí přijít s vlastním řešením.
    obligation: permitted
    method: none
    needs: [barriers]
  2.16.2:
    summary: Any such notice has 50 mm letters in the typeface of ČSN 73 4959 or directive 118.
    cs: Případný pokyn je psán písmem vysokým 50 mm podle ČSN 73 4959 či směrnice 118.
    obligation: must
    method: inspection
    needs: [barriers]
    note: Only a boom under 2.16.b has the notice, so this is confirmed and no reading is asked.
    note_cs: Nápis má jen závora podle 2.16.b, proto se jen potvrzuje a neměří.
  2.16.3:
    summary: The crossing has no booms, since they can shut people in.
    cs: Přechod je bez závor, protože mezi nimi mohou lidé uvíznout.
    obligation: recommended
    method: inspection
  2.16.4:
    summary: A design with booms comes with its author's written reasons.
    cs: K návrhu se závorami přiloží jeho autor písemné důvody.
    obligation: must
    method: document
    needs: [barriers]
  2.17:
    summary: Tactile and contrast paving follows sheet Ž 8.7; at a boom, a strip's track-side edge lies beneath it.
    cs: Hmatové a kontrastní prvky odpovídají listu Ž 8.7; u závory leží okraj pásu blíž koleji pod břevnem.
    obligation: must
    method: inspection
  2.18:
    summary: The warning boards may copy the example in Annex A.
    cs: Výstražné tabule mohou převzít vzor z přílohy A.
    obligation: permitted
    method: none
  2.19:
    summary: Lights that face the same way flash in step.
    cs: Světla obrácená k téže straně blikají současně.
    obligation: must
    method: test
    limits:
      lamp_skew: {max: declared.lamp_skew}
    note: The article gives no tolerance, so the maker declares it.
    note_cs: Článek toleranci neuvádí, deklaruje ji proto výrobce.
  2.20:
    summary: The sound sources share the lights' masts.
    cs: Zvuk i světlo nese tentýž stožár.
    obligation: informative
    method: none
  2.21:
    summary: The sound source also meets TS 3/2007-Z.
    cs: Zdroj zvuku vyhovuje rovněž TS 3/2007-Z.
    obligation: must
    method: document
  2.22:
    summary: No fault sounds Volno, or turns Stůj into Volno.
    cs: Žádná uvažovaná porucha nesmí vyvolat Volno ani změnit Stůj na Volno.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.23:
    summary: No single fault leaves a Stůj light dark.
    cs: Žádná jednotlivá porucha nezhasne světlo Stůj.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.24:
    summary: The lights are monitored, and a fault's state holds until the repair is detected.
    cs: Svícení je dohlíženo a stav vyvolaný poruchou trvá, dokud se nevyhodnotí její odstranění.
    obligation: must
    method: none
  2.24.1:
    summary: Losing the main filament or one LED section gives the emergency state until it is mended.
    cs: Výpadek hlavního vlákna či jedné sekce LED znamená nouzový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.24.2:
    summary: Losing both filaments, or too many sections, gives the failure state until it is mended.
    cs: Výpadek obou vláken či příliš mnoha sekcí znamená poruchový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.25:
    summary: The sound on each mast is redundant.
    cs: Zvuk je na každém stožáru zálohován.
    obligation: must
    method: none
  2.25.1:
    summary: No single fault silences Stůj or Volno on a mast.
    cs: Žádná jednotlivá porucha na žádném stožáru neumlčí Stůj ani Volno.
    obligation: must
    method: test
    demands:
      safety_case:
        summary: The maker's safety case shows it for the faults inside the controller, which the bench cannot inject.
        cs: Pro poruchy uvnitř zařízení, které zkušební pracoviště nevyvolá, to dokládá důkaz bezpečnosti výrobce.
        method: document
  2.25.2:
    summary: Two sources on a mast are one way to achieve it.
    cs: Stačí k tomu třeba dvojice zdrojů na stožáru.
    obligation: permitted
    method: none
  2.25.3:
    summary: The sources on one mast take turns, from one Stůj or Volno to the next.
    cs: Při každém dalším Stůj či Volnu přijde na řadu jiný zdroj téhož stožáru.
    obligation: must
    method: test
  2.26:
    summary: The sound is monitored.
    cs: Vydávání zvuku je dohlíženo.
    obligation: must
    method: none
  2.26.1:
    summary: The system checks that its sounds are given.
    cs: Zařízení dohlíží, zda jeho signály znějí.
    obligation: must
    method: test
    follows: [2.27, 2.28]
  2.26.2:
    summary: Sensing the current that an electronic source draws is enough.
    cs: U elektronického zdroje lze sledovat jen odběr proudu.
    obligation: permitted
    method: none
  2.27:
    summary: A failed source on a mast that still sounds gives the emergency state until it is mended.
    cs: Vadný zdroj na stožáru, který dál zní, znamená nouzový stav až do opravy.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.28:
    summary: A mast that cannot sound Stůj gives the failure state until it is mended; a pause under 3.2 does not.
    cs: Stožár, kde Stůj nezní, znamená poruchový stav až do opravy; pauza podle 3.2 nikoli.
    obligation: must
    method: test
    limits:
      fault_detection: {max: declared.fault_detection_time}
  2.29:
    summary: Such a system is adequate for trains at up to 80 km/h.
    cs: Takové zařízení postačí pro jízdy do 80 km/h.
    obligation: informative
    method: analysis
    limits:
      line_speed: {max: 80 km/h}
  2.30:
    summary: Routine maintenance is at least 105 days apart, checks for dirty lenses and vandalism aside.
    cs: Mezi preventivními zásahy je aspoň 105 dní, nepočítaje kontrolu špíny na optice a vandalismu.
    obligation: must
    method: document
  2.31:
    summary: Outdoor parts are of materials that do not tempt thieves, so no boom is aluminium.
    cs: Materiál venkovních dílů neláká zloděje, břevno tedy není z hliníku.
    obligation: must
    method: inspection
  2.32:
    summary: The equipment's position suits both it and its maintainer.
    cs: Poloha zařízení vyhovuje jemu samému i údržbě.
    obligation: must
    method: none
  2.32.1:
    summary: Siting allows for vibration, shock, electromagnetic compatibility and safe room to work.
    cs: Poloha bere v úvahu otřesy, rázy, EMC a bezpečné místo pro údržbu.
    obligation: must
    method: inspection
  2.32.2:
    summary: Where nothing else makes room, a piece of railing may swing or come off.
    cs: Když místo jinak získat nejde, smí se kus zábradlí odklápět či snímat.
    obligation: permitted
    method: none
  2.32.3:
    summary: One maintainer alone can take off and refit any removable railing.
    cs: Případný snímatelný díl zábradlí sundá i nasadí jediný pracovník.
    obligation: must
    method: inspection
  2.32.4:
    summary: Nobody without authority can move or remove that railing.
    cs: Nikdo cizí s tímto dílem nepohne ani jej nesundá.
    obligation: must
    method: inspection
  2.33:
    summary: Lights, sounders and drives fit between the danger zone and the walking clearance, off the path.
    cs: Světla, zdroje zvuku a pohony se vejdou mezi nebezpečné pásmo a mez schůdného prostoru a nezúží cestu.
    obligation: recommended
    method: inspection
  3.1:
    summary: Each crossing has its own system, and a platform between two crossings makes them separate.
    cs: Každý přechod má vlastní VZPK; nástupiště mezi dvěma přechody z nich dělá přechody oddělené.
    obligation: must
    method: inspection
  3.2:
    summary: A blind person can tell apart two systems whose sound sources are under 4 m apart.
    cs: Nevidomý pozná, které ze dvou VZPK slyší, jsou-li jejich zdroje blíž než 4 m.
    obligation: must
    method: none
  3.2.a:
    summary: A press of the button on the neighbour's mast pauses only the nearby source, for 2 to 3 s.
    cs: Stisk tlačítka na sousedním stožáru přeruší zvuk jen u blízkého zdroje, a to na 2 až 3 s.
    obligation: permitted
    method: test
    needs: [neighbour]
    unless: [spoken_messages]
    limits:
      interruption: {min: 2 s, max: 3 s}
  3.2.b:
    summary: Spoken messages, if used instead, never overlap, and they mute Volno but not Stůj.
    cs: Použijí-li se místo toho mluvená hlášení, nepřekrývají se a umlčí Volno, ne však Stůj.
    obligation: must
    method: inspection
    needs: [spoken_messages]
    demands:
      stop_goes_on:
        summary: A message that the neighbour's button starts does not interrupt Stůj.
        cs: Hlášení spuštěné tlačítkem na sousedním stožáru nepřeruší Stůj.
        method: test
        needs: [neighbour]
  3.2.1:
    summary: A visually impaired person easily finds the button on the mast and reaches it from the walkway.
    cs: Zrakově postižený tlačítko na stožáru snadno najde a dosáhne na ně z chodníku.
    obligation: must
    method: inspection
    needs: [neighbour]
  3.3:
    summary: Stůj is given whenever a level crossing with no motor traffic would warn, and as this text adds.
    cs: Stůj se dává vždy, kdy by varoval přejezd bez motorového provozu, a v případech zde doplněných.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
      fault_detection: {max: declared.fault_detection_time}
    note: The tests take it that Stůj starts when a locked route's approach is occupied, and lasts until the train has passed; and that it starts when the interlocking or a sensor fails.
    note_cs: Zkoušky předpokládají, že Stůj začne obsazením přibližovacího úseku cesty pod závěrem a trvá do projetí vlaku; a že začne i při poruše SZZ nebo čidla.
    demands:
      as_a_level_crossing:
        summary: The maker shows that Stůj is given in every case in which ČSN 34 2650 ed. 2 has a level crossing warn.
        cs: Výrobce doloží, že se Stůj dává vždy, kdy ČSN 34 2650 ed. 2 požaduje výstrahu na PZS.
        method: document
  3.4:
    summary: At an unstaffed location the driver may be given a radio start.
    cs: V neobsazené dopravně může mít strojvedoucí rádiové spouštění.
    obligation: must
    method: none
    needs: [driver_radio]
  3.4.1:
    summary: The driver's radio command starts Stůj, whatever the interlocking asks.
    cs: Rádiový povel strojvedoucího spustí Stůj nezávisle na SZZ.
    obligation: permitted
    method: test
    needs: [driver_radio]
    limits:
      reaction: {max: declared.reaction_time}
  3.4.2:
    summary: One kind of handset serves all such locations, with the same key for the same direction.
    cs: Všude slouží tentýž ovladač a jednomu směru vždy totéž tlačítko.
    obligation: must
    method: inspection
    needs: [driver_radio]
  3.4.3:
    summary: For several tracks in one direction, a handset has more than two commands, each on a single key.
    cs: Pro více kolejí v jednom směru má ovladač přes dva povely, každý na jediném tlačítku.
    obligation: must
    method: inspection
    needs: [driver_radio]
  3.4.4:
    summary: The handset may also start level crossings whose approach reaches into the location.
    cs: Ovladač smí spouštět i přejezdy, jejichž přibližovací úsek sahá do dopravny.
    obligation: permitted
    method: none
    needs: [driver_radio]
  3.5:
    summary: At an unstaffed location the driver may be given a locked button on the platform.
    cs: V neobsazené dopravně může mít strojvedoucí na nástupišti tlačítko pod zámkem.
    obligation: must
    method: none
    needs: [driver_button]
  3.5.1:
    summary: The button starts Stůj for the time in the crossing table, whatever the interlocking asks.
    cs: Tlačítko spustí Stůj nezávisle na SZZ na čas daný tabulkou přechodu.
    obligation: permitted
    method: test
    needs: [driver_button]
    limits:
      reaction: {max: declared.reaction_time}
      button_time: {min: declared.button_time}
  3.5.2:
    summary: The button springs back, is under lock, and is where the train's front stops.
    cs: Tlačítko se samo vrací, je pod zámkem a stojí tam, kde zastavuje čelo vlaku.
    obligation: must
    method: inspection
    needs: [driver_button]
  3.5.3:
    summary: One key opens the button boxes along the whole line.
    cs: Všechny skříňky na trati otevře tentýž klíč.
    obligation: must
    method: inspection
    needs: [driver_button]
  3.6:
    summary: Staff have a level crossing's controls, and a Stůj started by hand has a way to end.
    cs: Obsluha má ovládání jako u přejezdu a ručně spuštěné Stůj lze vždy ukončit.
    obligation: must
    method: none
  3.6.1:
    summary: Staff have a level crossing's indications and commands, and can open the VZPK if the interlocking fails.
    cs: Obsluha má indikace a povely jako u přejezdu a při poruše SZZ dokáže VZPK otevřít.
    obligation: must
    method: test
    unless: [automatic_opening]
    demands:
      extent:
        summary: The indications and commands are all those that a level crossing in that place would have.
        cs: Indikace a povely mají stejný rozsah, jaký by měl přejezd na témže místě.
        method: inspection
  3.6.2:
    summary: The train's passage ends a Stůj that the driver or staff started by hand.
    cs: Stůj spuštěné ručně strojvedoucím nebo obsluhou skončí průjezdem vlaku.
    obligation: must
    method: test
    needs: [start_by_hand]
    note: The article takes this for granted, and its letters say what ends Stůj when no passage does.
    note_cs: Článek to považuje za dané a jeho písmena určují, co Stůj ukončí, když vlak neprojede.
  3.6.a:
    summary: At a D3 or radio block location, the limit warning time's two parts end that Stůj and the driver's aspect.
    cs: V dopravně D3 či RB zanikne toto Stůj i návěst pro strojvedoucího po obou částech mezní výstražné doby.
    obligation: must
    method: test
    needs: [start_by_hand, d3_or_radio_block]
    limits:
      timer: {max: declared.timer_tolerance}
  3.6.b:
    summary: While a station is unstaffed, the same time ends them, or the command NUP from a staffed one.
    cs: Za výluky dopravní služby je ukončí tatáž doba nebo povel NUP z obsazené dopravny.
    obligation: must
    method: test
    needs: [start_by_hand, part_time]
    limits:
      timer: {max: declared.timer_tolerance}
    demands:
      by_nup:
        summary: NUP can be given from another station that is staffed.
        cs: Povel NUP lze zadat z jiné, obsazené dopravny.
        method: inspection
        unless: [start_times_out]
        instead: yes
        follows: [3.6.3]
  3.6.c:
    summary: At a controlled station NUP ends them; a Stůj from an electronic interlocking's failure also times out.
    cs: V ovládané stanici je ukončí NUP; Stůj z poruchy elektronického stavědla navíc samo vyprší.
    obligation: must
    method: test
    needs: [start_by_hand]
    unless: [d3_or_radio_block]
    follows: [3.6.3, 3.7.2]
  3.6.c.1:
    summary: With an electronic interlocking, the automatic ending after its failure is fitted.
    cs: U elektronického stavědla je samočinné ukončení po jeho poruše zřízeno.
    obligation: must
    method: inspection
    needs: [start_by_hand, electronic_interlocking]
    unless: [d3_or_radio_block]
  3.6.3:
    summary: NUP (emergency release) at once cancels the driver's aspect and the driver's command for Stůj.
    cs: NUP ihned odvolá návěst pro strojvedoucího i jeho povel ke Stůj.
    obligation: must
    method: test
    needs: [start_by_hand]
    limits:
      reaction: {max: declared.reaction_time}
      release: {max: declared.release_time}
  3.6.4:
    summary: Each track with a driver's start has its own NUP.
    cs: Každá kolej s ručním spouštěním má vlastní NUP.
    obligation: must
    method: test
    needs: [start_by_hand, several_tracks]
    note: With a platform edge on both sides of the crossing, NUP is also per direction; 3.6.7 covers that.
    note_cs: Je-li nástupní hrana na obou stranách přechodu, zřizuje se NUP i pro každý směr; to ověřuje 3.6.7.
  3.6.5:
    summary: With a JOP workstation, the commands VOP> and VOP< exclude control of the VZPK.
    cs: Na JOP lze ovládání VZPK vyloučit povely VOP> a VOP<.
    obligation: must
    method: test
    needs: [electronic_interlocking]
  3.6.6:
    summary: Each use of NUP is recorded; without a JOP it is a two-position pull button that springs back.
    cs: Každé použití NUP se eviduje; bez JOP jde o vytahovací tlačítko o dvou polohách, které se samo vrací.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.7:
    summary: Where platform edges lie on both sides of the crossing, each direction has its own NUP.
    cs: Leží-li nástupní hrany z obou stran přechodu, má vlastní NUP i každý směr.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.8:
    summary: A NUP button whose use is recorded by a counter has a catch.
    cs: Tlačítko NUP evidované počítadlem má aretaci.
    obligation: must
    method: inspection
    needs: [start_by_hand]
  3.6.9:
    summary: With a JOP, the emergency panel gets a NUP button only for good reason.
    cs: U JOP dostane deska nouzové obsluhy tlačítko NUP, jen je-li k tomu důvod.
    obligation: permitted
    method: none
    needs: [start_by_hand]
  3.7:
    summary: The system can open by itself after an electronic interlocking fails.
    cs: Po poruše elektronického stavědla se zařízení může otevřít samo.
    obligation: must
    method: none
  3.7.1:
    summary: A site with an electronic interlocking has automatic opening.
    cs: U elektronického stavědla je automatické otevření k dispozici.
    obligation: recommended
    method: inspection
    needs: [electronic_interlocking]
  3.7.2:
    summary: A proven interlocking failure gives the failure state, and opening waits for the table's time.
    cs: Prokázaná porucha SZZ vyvolá poruchový stav a s otevřením se čeká po dobu z tabulky.
    obligation: must
    method: test
    needs: [automatic_opening]
    limits:
      opening_time: {min: declared.opening_time}
      fault_detection: {max: declared.fault_detection_time}
  3.7.3:
    summary: The railway can change that time with no help from the maker or supplier.
    cs: Provozovatel dráhy si tento čas přenastaví sám, bez výrobce i dodavatele.
    obligation: must
    method: inspection
    needs: [automatic_opening]
  3.8:
    summary: Volno sounds only while five conditions all hold.
    cs: Volno zní, jen když platí všech pět podmínek.
    obligation: must
    method: none
  3.8.a:
    summary: A command from a blind person's transmitter enables Volno for about 2 minutes.
    cs: Povel z vysílačky nevidomého umožní Volno zhruba na 2 minuty.
    obligation: must
    method: test
    limits:
      free_time: {min: 108 s, max: 132 s}
    note: The text says about 2 minutes; ±10% is our reading.
    note_cs: Text uvádí přibližně 2 minuty; ±10 % je náš výklad.
  3.8.b:
    summary: Volno gives way whenever Stůj is due.
    cs: Volno ustoupí, kdykoli je třeba dávat Stůj.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
  3.8.c:
    summary: Volno's conditions in TS 3/2007-Z hold, with 12 m for 60 m on a running track's platform side.
    cs: Platí podmínky Volna z TS 3/2007-Z, na dopravní koleji od nástupiště však s 12 m namísto 60 m.
    obligation: must
    method: test
    demands:
      distance:
        summary: A vehicle is detected 12 m from the crossing on a platform side, and 60 m from it on any other.
        cs: Vozidlo se zjišťuje 12 m před přechodem ze směru od nástupiště a 60 m z ostatních směrů.
        method: analysis
        limits: {platform_side: {min: 12 m}, other_side: {min: 60 m}}
      conditions:
        summary: The other conditions of TS 3/2007-Z hold, and 12 m is used only on the platform side of a running track.
        cs: Ostatní podmínky z TS 3/2007-Z jsou splněny a 12 m se používá jen na dopravní koleji ze směru od nástupiště.
        method: document
  3.8.d:
    summary: No call-on aspect leads to the crossing, and the wait after the last one is over.
    cs: K přechodu nevede přivolávací návěst a čekání po té poslední už skončilo.
    obligation: must
    method: test
    follows: [3.13.a, 3.14]
  3.8.e:
    summary: No emergency shunting route is set.
    cs: Žádná nouzová cesta pro posun právě neplatí.
    obligation: must
    method: test
    needs: [emergency_routes]
    follows: [3.17]
  3.9:
    summary: Each system has a crossing table and a layout drawing.
    cs: Ke každému VZPK patří tabulka přechodu a situační schéma.
    obligation: must
    method: none
  3.9.1:
    summary: The crossing table's figures fit the site.
    cs: Hodnoty v tabulce přechodu odpovídají místu.
    obligation: must
    method: analysis
    note: The formulas are those that give the figures of Annex B. That the table follows ČSN 34 2650 is shown by 3.9.2.
    note_cs: Použity jsou vzorce, které dávají hodnoty z přílohy B. Soulad tabulky s ČSN 34 2650 dokládá 3.9.2.
  3.9.2:
    summary: Both are made as for a level crossing, and the table is checked and approved like a locking table.
    cs: Obojí vzniká jako u přejezdu a tabulka projde kontrolou a schválením jako tabulka závěrová.
    obligation: must
    method: document
  3.9.3:
    summary: The drawing shows walkways, tactile paving, boards, railings, sight at 10 km/h, lights, beams and booms.
    cs: Ve schématu jsou chodníky, hmatové prvky, tabule, zábradlí, rozhled při 10 km/h, světla s úhly a závory.
    obligation: must
    method: document
  3.10:
    summary: The crossing is protected against rail movements.
    cs: Přechod je kryt před jízdou drážních vozidel.
    obligation: must
    method: none
  3.10.1:
    summary: Running tracks have one of the means a to d, and sidings outside 2.4 at least one of e to g.
    cs: Dopravní koleje mají některý z prostředků a až d, manipulační mimo 2.4 aspoň jeden z e až g.
    obligation: must
    method: inspection
  3.10.a:
    summary: A running track may use a starting or route signal that also governs shunting.
    cs: Na dopravní koleji poslouží odjezdové či cestové návěstidlo, které řídí i posun.
    obligation: permitted
    method: none
  3.10.b:
    summary: It may use the home signal with a shunting signal at which no train calls or starts.
    cs: Poslouží i vjezdové návěstidlo se seřaďovacím, u něhož vlaky nezastavují ani nezačínají.
    obligation: permitted
    method: none
  3.10.c:
    summary: It may use drivers' crossing signals, with a restriction on dummies.
    cs: Poslouží i přejezdníky, s omezením pro atrapy.
    obligation: must
    method: none
  3.10.c.1:
    summary: Arrivals have a main crossing signal and perhaps a repeater; departures have both.
    cs: Pro vjezd je kmenový přejezdník a třeba i opakovací, pro odjezd oba.
    obligation: permitted
    method: none
  3.10.c.2:
    summary: A dummy main signal for departures is used only on D3 or radio block lines where all trains stop past it.
    cs: Odjezdová atrapa je jen na trati D3 či RB, kde každý vlak staví mezi ní a opakovacím přejezdníkem.
    obligation: must
    method: inspection
  3.10.d:
    summary: It may use points set away, if no vehicle could be left between them and the crossing.
    cs: Poslouží i odvratná výhybka, nelze-li mezi ní a přechodem nechat stát vozidlo.
    obligation: permitted
    method: none
  3.10.e:
    summary: Any siding is protected by a shunting signal.
    cs: Případnou manipulační kolej kryje seřaďovací návěstidlo.
    obligation: recommended
    method: inspection
  3.10.f:
    summary: A siding may use a derailer, however it is worked.
    cs: Na manipulační koleji poslouží výkolejka s jakýmkoli ovládáním.
    obligation: permitted
    method: none
  3.10.g:
    summary: A siding may use points set away, on the same condition as in d.
    cs: Na manipulační koleji poslouží i odvratná výhybka, za téže podmínky jako v d.
    obligation: permitted
    method: none
  3.11:
    summary: Stůj ends promptly behind a train, and standing vehicles with no authority to cross do not block Volno.
    cs: Stůj končí hned za vlakem a stojící vozidla bez dovolené jízdy přes přechod nebrání Volnu.
    obligation: must
    method: test
    limits:
      release: {max: declared.release_time}
  3.12:
    summary: Track sections at the crossing may depart from TNŽ 34 2620, on conditions.
    cs: Kolejové úseky u přechodu se smějí za daných podmínek odchýlit od TNŽ 34 2620.
    obligation: must
    method: none
  3.12.1:
    summary: The section before the protecting signal may run on more than 6 m past it.
    cs: Úsek před kryjícím návěstidlem je smí přesahovat o více než 6 m.
    obligation: permitted
    method: none
  3.12.2:
    summary: The next section then starts at the signal, or at the marked limit for a standing train's front.
    cs: Další úsek pak začíná u návěstidla nebo u označené meze pro čelo stojícího vlaku.
    obligation: must
    method: inspection
  3.12.3:
    summary: That layout leaves no route without a track section.
    cs: Při tomto uspořádání nezůstane žádná cesta bez kolejového úseku.
    obligation: must
    method: document
  3.12.4:
    summary: A section reaching over 2 m before a signal is treated as one that the signal's aspect depends on.
    cs: S úsekem sahajícím přes 2 m před návěstidlo se zachází jako s úsekem, na němž závisí jeho návěst.
    obligation: must
    method: document
    concerns: the interlocking
  3.12.5:
    summary: To shorten the walk, the crossing may have its own section, starting over 2 m before the signals.
    cs: Pro kratší chůzi smí mít přechod vlastní úsek, začínající přes 2 m před návěstidly.
    obligation: permitted
    method: none
  3.12.6:
    summary: A movement onto that track is then allowed only with the crossing's section clear.
    cs: Na takovou kolej se pak smí jet, jen když je úsek přechodu volný.
    obligation: must
    method: document
    concerns: the interlocking
  3.12.7:
    summary: Fixed signs in both directions stop trains and shunting short of any such section.
    cs: Pevné návěsti z obou směrů zastaví vlak i posun ještě před takovým úsekem.
    obligation: must
    method: inspection
  3.13:
    summary: The system responds to a call-on aspect that could lead onto the crossing.
    cs: Zařízení reaguje na přivolávací návěst, po níž lze dojet na přechod.
    obligation: must
    method: none
  3.13.a:
    summary: With the approach clear, the call-on command blocks Volno.
    cs: Při volném přibližovacím úseku povel k přivolávací návěsti zablokuje Volno.
    obligation: must
    method: test
  3.13.b:
    summary: With the approach occupied, at the command or while it lasts, Stůj starts.
    cs: Je-li tento úsek obsazen už při povelu nebo během něj, spustí se Stůj.
    obligation: must
    method: test
    limits:
      reaction: {max: declared.reaction_time}
  3.14:
    summary: Volno stays blocked after the call-on aspect goes out.
    cs: Volno zůstává blokováno i po zhasnutí přivolávací návěsti.
    obligation: must
    method: none
  3.14.1:
    summary: The block lasts until the emergency route is released.
    cs: Blokování trvá, dokud je nouzová cesta pod závěrem.
    obligation: must
    method: test
    needs: [emergency_routes]
  3.14.2:
    summary: With no emergency routes, the block lasts until NUP or, failing that, 10 minutes past the call-on.
    cs: Kde nouzové cesty nejsou, skončí blokování povelem NUP, jinak 10 minut po konci návěsti.
    obligation: must
    method: test
    unless: [emergency_routes]
    limits:
      inhibition: {min: 10 min}
  3.15:
    summary: A Stůj from a call-on ends behind the train, or else in the usual way or by NUP.
    cs: Stůj od přivolávací návěsti končí za vlakem, jinak běžným postupem nebo povelem NUP.
    obligation: must
    method: none
  3.15.1:
    summary: With an electronic interlocking it ends once the call-on is out, the way in is clear and the train is past.
    cs: U elektronického SZZ skončí, jakmile návěst zhasla, úseky k přechodu jsou volné a vlak projel.
    obligation: must
    method: test
    needs: [electronic_interlocking]
    limits:
      release: {max: declared.release_time}
  3.15.2:
    summary: With any other interlocking it ends in the same way.
    cs: U ostatních SZZ skončí stejně.
    obligation: recommended
    method: test
    unless: [electronic_interlocking]
    limits:
      release: {max: declared.release_time}
  3.16:
    summary: Where only a derailer or points protect the crossing, losing their safe position's detection starts Stůj.
    cs: Kryje-li přechod jen výkolejka či odvratná výhybka, ztráta dohledu její ochranné polohy spustí Stůj.
    obligation: must
    method: test
    needs: [derailer]
    limits:
      reaction: {max: declared.reaction_time}
  3.17:
    summary: An emergency shunting route from the protecting signal blocks Volno until the command ZUZ.
    cs: Nouzová cesta pro posun od kryjícího návěstidla blokuje Volno, dokud nepřijde povel ZUZ.
    obligation: must
    method: test
    needs: [emergency_routes]
  3.18:
    summary: After 5 minutes of Stůj, staff get an audible alert, and a message on a JOP.
    cs: Po 5 minutách Stůj upozorní obsluhu zvuk a na JOP i text.
    obligation: must
    method: test
    limits:
      timer: {max: declared.timer_tolerance}
    figures: {long_warning: 5 min}
    demands:
      sound_and_text:
        summary: The interlocking makes that alert heard, and on a JOP shows it as text.
        cs: SZZ na to upozorní zvukem a na JOP také textovým hlášením.
        method: inspection
  3.19:
    summary: When NUP, a time limit or emergency opening stops Stůj, Volno still waits for all of its conditions.
    cs: Když Stůj zastaví NUP, časový limit či nouzové otevření, Volno dál čeká na všechny své podmínky.
    obligation: must
    method: test
  3.20:
    summary: A recorder keeps the system's history.
    cs: Historii zařízení uchovává záznamové zařízení.
    obligation: must
    method: none
  3.20.1:
    summary: The log has the system's states, Volno and the transmitter's commands, as TS 2/2007-Z asks.
    cs: V záznamu podle TS 2/2007-Z jsou stavy zařízení, Volno a povely z vysílačky.
    obligation: must
    method: test
    limits:
      log_time: {max: declared.remote_delay}
    demands:
      diagnostics:
        summary: The recorder meets TS 2/2007-Z.
        cs: Záznamové zařízení splňuje TS 2/2007-Z.
        method: document
  3.20.a:
    summary: Where arrival routes use the crossing, the log has each announcement of a train under 4.1.
    cs: Vedou-li přes přechod vjezdy, je v záznamu každé ohlášení vlaku podle 4.1.
    obligation: must
    method: test
    needs: [announcer]
  3.20.b:
    summary: There the log also has each failure of those announcements under 4.3.
    cs: Tamtéž je v záznamu i každé selhání těchto hlášení podle 4.3.
    obligation: must
    method: test
    needs: [announcer]
  3.21:
    summary: The power supply has a backup.
    cs: Napájení má zálohu.
    obligation: must
    method: none
  3.21.1:
    summary: The system works in full without the mains.
    cs: Zařízení plně pracuje i bez sítě.
    obligation: must
    method: test
  3.21.2:
    summary: At a site with no interlocking, it runs for 8 hours with no charging.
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
        cs: Osazená baterie má kapacitu, kterou deklaruje výrobce.
        method: inspection
  3.21.3:
    summary: Fed from the interlocking, it lasts as long as that does, and at least TNŽ 34 2620's emergency time.
    cs: Při napájení ze SZZ vydrží tak dlouho jako ono, aspoň však nouzovou dobu z TNŽ 34 2620.
    obligation: must
    method: document
    unless: [no_interlocking]
  3.21.4:
    summary: At a site with no interlocking, the supply meets ČSN 34 2650 ed. 2.
    cs: Kde SZZ chybí, odpovídá napájení ČSN 34 2650 ed. 2.
    obligation: must
    method: document
    needs: [no_interlocking]
  3.22:
    summary: While the announcements have failed, an arrival route over the crossing takes a recorded command.
    cs: Při poruše hlášení vyžaduje vjezd přes přechod dokumentovaný povel.
    obligation: must
    method: inspection
    concerns: the interlocking
  3.23:
    summary: A local control box is fitted only where it is of use, best in one place for nearby crossings.
    cs: Místní obsluha má skříňku, jen kde je k užitku, pro blízké přechody nejlépe na jednom místě.
    obligation: permitted
    method: none
  4.1:
    summary: If the platform lacks shelter, an arrival over the crossing is shown, and spoken on request, well before Stůj.
    cs: Chybí-li na nástupišti přístřešky, vjezd přes přechod se včas před Stůj zobrazí a na vyžádání ohlásí.
    obligation: must
    method: inspection
    concerns: the information system
  4.2:
    summary: A transmitter's request for spoken announcements lapses after 20 minutes.
    cs: Žádost z vysílačky o zvukové hlášení po 20 minutách propadne.
    obligation: must
    method: test
    needs: [announcer]
    limits:
      timer: {max: declared.timer_tolerance}
    figures: {registration: 20 min}
  4.3:
    summary: The announcements are monitored, and their failure is reported.
    cs: Hlášení jsou dohlížena a jejich porucha se indikuje.
    obligation: must
    method: none
  4.3.1:
    summary: The information system detects their failure, and dispatchers and local staff or the driver learn of it.
    cs: Informační systém selhání zjistí a dozvědí se o něm dispečeři a obsluha nebo strojvedoucí.
    obligation: must
    method: inspection
    concerns: the information system
  4.3.2:
    summary: The failure reaches the VZPK's recorder.
    cs: Zpráva o poruše dorazí do záznamového zařízení VZPK.
    obligation: must
    method: test
    needs: [announcer]
    follows: [3.20.b]
  4.4:
    summary: Where communications allow, cameras to TS 1/2014-SZ watch the crossing and show when it was damaged.
    cs: Kde to spojení dovolí, zabírají přechod kamery podle TS 1/2014-SZ a ukážou, kdy byl poškozen.
    obligation: must
    method: inspection
    concerns: the camera system
  4.5:
    summary: The access path has remotely triggered audio beacons for blind people, under directive 118.
    cs: Na přístupu jsou dálkově spouštěné majáčky pro nevidomé podle směrnice 118.
    obligation: informative
    method: none
    concerns: the audio guidance system
  4.6:
    summary: At a siding whose movements sound no Stůj, command 5 makes the beacon say that the crossing is supervised.
    cs: U manipulační koleje, kde při jízdě Stůj nezní, majáček na povel 5 oznámí, že je přechod pod dozorem.
    obligation: must
    method: inspection
    concerns: the audio guidance system
  5.1:
    summary: An older crossing gets the system only if the brief for later works says so.
    cs: Starší přechod dostane VZPK, jen když to žádá zadání pozdější stavby.
    obligation: permitted
    method: none
  5.2:
    summary: A crossing designed earlier and not yet built gets it only if the brief or a contract addendum says so.
    cs: Dříve navržený, ale nepostavený přechod je dostane, jen když to žádá zadání či dodatek smlouvy.
    obligation: permitted
    method: none
  5.3:
    summary: A JOP treats the system as a level crossing, with five differences.
    cs: JOP zachází s VZPK jako s přejezdem, s pěti rozdíly.
    obligation: must
    method: none
    concerns: the JOP workstation
  5.3.1:
    summary: Its display and commands meet the current JOP requirements for level crossings.
    cs: Zobrazení i povely odpovídají platným pravidlům JOP pro přejezdy.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.a:
    summary: Its texts use the foot crossing's name and VZPK in place of the level crossing's terms.
    cs: V textech nahradí přejezdové názvosloví výrazy přechod kolejí a VZPK.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.b:
    summary: The crossing is drawn as a road.
    cs: Přechod je nakreslen jako silnice.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.c:
    summary: The picture has the platform served, and where relevant the area that people come from.
    cs: V reliéfu je cílové nástupiště a podle potřeby i plocha, odkud se přichází.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.d:
    summary: The menu is headed with the name from 1.4, and not with the kilometre.
    cs: Menu je nadepsáno názvem podle 1.4, nikoli kilometrem.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.3.e:
    summary: Crossings in a row are drawn visibly apart.
    cs: Navazující přechody jsou nakresleny zřetelně odděleně.
    obligation: must
    method: inspection
    concerns: the JOP workstation
  5.4:
    summary: Without a JOP, controls and indications follow ČSN 34 2650 ed. 2, rule book Z2 and, where it fits, 5.3.
    cs: Bez JOP se ovládání a indikace řídí ČSN 34 2650 ed. 2, předpisem Z2 a v rozumné míře článkem 5.3.
    obligation: must
    method: inspection
    unless: [electronic_interlocking]
    note: The rig takes a site with an electronic interlocking to have a JOP.
    note_cs: Předpokládá se, že stanice s elektronickým SZZ má JOP.
  B.3:
    summary: Each turn of more than 30° between the booms adds 3 s to the clearing time.
    cs: Každé zabočení o více než 30° mezi závorami prodlouží vyklizovací dobu o 3 s.
    obligation: informative
    method: none
    figures: {turn_time: 3 s}
  B.table:
    summary: The time to automatic opening sums at least 300 s of standing, 30 s for safety and a slow train's run.
    cs: Doba do samočinného otevření sčítá aspoň 300 s stání, 30 s rezervy a jízdu pomalého vlaku.
    obligation: informative
    method: none
    figures: {least_standing_time: 300 s, safety_time: 30 s}
    note: From the note on t_ks under the example table.
    note_cs: Podle poznámky k t_ks pod vzorovou tabulkou.
