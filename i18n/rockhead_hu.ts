<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hu" sourcelanguage="en">
 <extra-credit>Model-translated, and not yet reviewed by a native speaker.</extra-credit>
 <context>
  <name>Rockhead</name>
  <message>
   <source>Depth contours</source>
   <translation>Mélységi szintvonalak</translation>
  </message>
  <message>
   <source>Boreholes</source>
   <translation>Fúrások</translation>
  </message>
  <message>
   <source>Shots</source>
   <translation>Forráspontok</translation>
  </message>
  <message>
   <source>Geophones</source>
   <translation>Geofonok</translation>
  </message>
  <message>
   <source>Excavation</source>
   <translation>Munkagödör</translation>
  </message>
  <message>
   <source>Picks</source>
   <translation>Beérkezések</translation>
  </message>
  <message>
   <source>Rockhead example (simulated)</source>
   <translation>Rockhead-példa (szimulált)</translation>
  </message>
  <message>
   <source>The example's file {file} could not be opened. Install the plugin again.</source>
   <translation>A példa {file} fájlja nem nyitható meg. Telepítse újra a modult.</translation>
  </message>
  <message>
   <source>Load the example site</source>
   <translation>Példaterület betöltése</translation>
  </message>
  <message>
   <source>Open a model in the modeller</source>
   <translation>Modell megnyitása a modellezőben</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Kézikönyv</translation>
  </message>
  <message>
   <source>Rockhead panel</source>
   <translation>Rockhead-panel</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Mérés</translation>
  </message>
  <message>
   <source>Interpret</source>
   <translation>Kiértékelés</translation>
  </message>
  <message>
   <source>Map and report</source>
   <translation>Térkép és jelentés</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>Tervezés</translation>
  </message>
  <message>
   <source>What it needs</source>
   <translation>Mi kell hozzá</translation>
  </message>
  <message>
   <source>When not to trust it</source>
   <translation>Mikor nem megbízható</translation>
  </message>
  <message>
   <source>seismic,refraction,geophysics,bedrock</source>
   <translation>szeizmika,refrakció,geofizika,alapkőzet,seismic,refraction</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Megszakítva. Semmi sem íródott ki.</translation>
  </message>
  <message>
   <source>{file} could not be read or written ({reason}). Check the name and that the disk has room.</source>
   <translation>{file} nem olvasható vagy nem írható ({reason}). Ellenőrizze a nevét, és hogy van-e hely a lemezen.</translation>
  </message>
  <message>
   <source>A file</source>
   <translation>Egy fájl</translation>
  </message>
  <message>
   <source>There is not enough memory. Work on a part of the site at a time.</source>
   <translation>Nincs elég memória. Egyszerre csak a terület egy részével dolgozzon.</translation>
  </message>
  <message>
   <source>Figure</source>
   <translation>Ábra</translation>
  </message>
  <message>
   <source>Draw in</source>
   <translation>A rajz mértékegysége</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Méter</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Láb</translation>
  </message>
  <message>
   <source>{file} cannot be written in that format. End its name with {endings}.</source>
   <translation>{file} nem írható ki ebben a formátumban. A név végződése legyen {endings}.</translation>
  </message>
  <message>
   <source>Fan shooting</source>
   <translation>Legyezőlövés</translation>
  </message>
  <message>
   <source>Compares each broadside ray with the normal time at its offset. Early rays crossed fast ground and late ones slow ground. Where fans cross, it maps the velocity of the refractor and marks the bodies in it.</source>
   <translation>Minden oldalirányú sugarat összevet az adott távolsághoz tartozó normálidővel. A korai sugarak gyors, a késők lassú közegen haladtak át. Ahol a legyezők keresztezik egymást, térképezi a refraktor sebességét, és megjelöli a benne lévő hatókat.</translation>
  </message>
  <message>
   <source>Shots beside their geophones, far enough off for the head wave; two fans or more for a map. An in-line spread over normal ground, as long as the fan rays, gives the best normal time.</source>
   <translation>A geofonoktól oldalra eső, a refraktált hullámhoz elég távoli forráspontok; térképhez legalább két legyező. A legjobb normálidőt egy zavartalan területen mért, a legyező sugaraival azonos hosszú vonal menti terítés adja.</translation>
  </message>
  <message>
   <source>Rays are taken to be straight, so a fast body comes out up to twice as wide as it is, and too slow. Thick cover below a geophone also makes a lag. The map says nothing of depth.</source>
   <translation>A sugarakat egyenesnek veszi, ezért a gyors ható akár kétszer szélesebbnek és túl lassúnak adódik. A geofon alatti vastag fedő is késést okoz. A térkép a mélységről semmit sem mond.</translation>
  </message>
  <message>
   <source>Velocity of the cover, m/s (corrects for elevation)</source>
   <translation>A fedő sebessége, m/s (magassági korrekcióhoz)</translation>
  </message>
  <message>
   <source>Normal velocity of the refractor, m/s (found if empty)</source>
   <translation>A refraktor normálsebessége, m/s (üresen: számított)</translation>
  </message>
  <message>
   <source>Least offset, m (found if empty)</source>
   <translation>Legkisebb távolság, m (üresen: számított)</translation>
  </message>
  <message>
   <source>Time leads</source>
   <translation>Időelőnyök</translation>
  </message>
  <message>
   <source>Velocity</source>
   <translation>Sebesség</translation>
  </message>
  <message>
   <source>Fast and slow bodies</source>
   <translation>Gyors és lassú hatók</translation>
  </message>
  <message>
   <source>Faults and contacts</source>
   <translation>Vetők és kőzethatárok</translation>
  </message>
  <message>
   <source>Marks steps in a refractor with their throw, vertical contacts where its velocity changes, and slow zones. A feature is reported only if it explains the picks clearly better than any smooth relief or gradual change of velocity does.</source>
   <translation>Megjelöli a refraktor lépcsőit az elvetési magassággal, a függőleges határokat, ahol a sebessége változik, és a lassú zónákat. Csak akkor jelez valamit, ha az a beérkezéseket egyértelműen jobban magyarázza, mint bármely sima domborzat vagy fokozatos sebességváltozás.</translation>
  </message>
  <message>
   <source>Twelve geophones or more that recorded the same refractor from both sides. Shots beyond the ends help most.</source>
   <translation>Legalább tizenkét geofon, amely ugyanazt a refraktort mindkét irányból észlelte. A terítésen kívüli forráspontok segítenek a legtöbbet.</translation>
  </message>
  <message>
   <source>No mark is no proof of sound rock: a throw under a tenth of the depth, a contrast under 20%, and anything within three geophones of the ends go unreported. A buried cliff looks like a fault. A narrow slow zone may be narrower and slower than stated.</source>
   <translation>A jelölés hiánya nem bizonyít ép kőzetet: nem jelzi a mélység tizedénél kisebb elvetést, a 20% alatti kontrasztot, és semmit a végektől három geofonon belül. Az eltemetett sziklafal vetőnek látszik. A keskeny lassú zóna a megadottnál keskenyebb és lassabb is lehet.</translation>
  </message>
  <message>
   <source>Refractor (0 for the deepest)</source>
   <translation>Refraktor (0: a legmélyebb)</translation>
  </message>
  <message>
   <source>Fit layers</source>
   <translation>Rétegillesztés</translation>
  </message>
  <message>
   <source>Fits the depths and velocities of layers to all picks by ray tracing, and gives each depth a standard error. It allows for topography, steep relief, and velocity that changes along the line and with depth. The number of layers and their smoothness come from the picks. Crossing lines and boreholes are tied.</source>
   <translation>Sugárkövetéssel illeszti a rétegek mélységét és sebességét az összes beérkezéshez, és minden mélységhez standard hibát ad. Figyelembe veszi a domborzatot, a meredek réteghatárokat, valamint a vonal mentén és a mélységgel változó sebességet. A rétegek száma és simasága a beérkezésekből adódik. A keresztező vonalakat és a fúrásokat összeköti.</translation>
  </message>
  <message>
   <source>A survey with shots on both sides of the geophones. Layers are assigned automatically, and your own assignments stand.</source>
   <translation>Mérés, amelyben a geofonok mindkét oldalán van forráspont. A rétegek hozzárendelése automatikus, az Ön hozzárendelései érvényben maradnak.</translation>
  </message>
  <message>
   <source>A thin layer, a slow layer and a slight gradient are not seen, and the errors do not cover them: only a borehole shows them. A sharp step comes out as a slope. Where the log warns of a poor fit or a faint refractor, compare with Tomography.</source>
   <translation>A vékony réteg, a lassú réteg és az enyhe gradiens nem látszik, és a hibák nem fedik le őket: csak fúrás mutatja ki. Az éles lépcső lejtőként jelenik meg. Ha a napló rossz illeszkedésre vagy gyenge refraktorra figyelmeztet, vesse össze a Tomográfiával.</translation>
  </message>
  <message>
   <source>Boreholes, with the field depth_m</source>
   <translation>Fúrások, depth_m mezővel</translation>
  </message>
  <message>
   <source>Allow for mistimed shots</source>
   <translation>Indítási időhibák figyelembevétele</translation>
  </message>
  <message>
   <source>Velocity gradient</source>
   <translation>Sebességgradiens</translation>
  </message>
  <message>
   <source>Finds velocity with depth below each shot: a linear law, a power law, or any growth by the Herglotz–Wiechert integral. Points go on the refractor in which the curves end, or at the depth of a velocity that you choose.</source>
   <translation>Meghatározza a sebesség mélység szerinti változását minden forráspont alatt: lineáris vagy hatványfüggvénnyel, illetve tetszőleges növekedést a Herglotz–Wiechert-integrállal. A pontok arra a refraktorra kerülnek, amelyben a görbék végződnek, vagy a választott sebesség mélységébe.</translation>
  </message>
  <message>
   <source>Shots with six picks or more that start close to them, on curves that bend smoothly.</source>
   <translation>Forráspontok legalább hat, a közelükben kezdődő beérkezéssel, simán hajló görbéken.</translation>
  </message>
  <message>
   <source>It takes velocity to vary with depth alone, and never to fall. Below the deepest ray the law is carried on unseen, and laws that fit alike may differ by a fifth in depth; the errors allow for that. For a section, use Fit layers or Tomography.</source>
   <translation>Feltételezi, hogy a sebesség csak a mélységgel változik, és sosem csökken. A legmélyebb sugár alatt a függvényt adatok nélkül folytatja, és az egyformán illeszkedő függvények mélysége ötödével is eltérhet; a hibák ezt tartalmazzák. Szelvényhez használja a Rétegillesztést vagy a Tomográfiát.</translation>
  </message>
  <message>
   <source>Whichever fits better</source>
   <translation>Amelyik jobban illeszkedik</translation>
  </message>
  <message>
   <source>Linear law</source>
   <translation>Lineáris függvény</translation>
  </message>
  <message>
   <source>Power law</source>
   <translation>Hatványfüggvény</translation>
  </message>
  <message>
   <source>Herglotz–Wiechert</source>
   <translation>Herglotz–Wiechert</translation>
  </message>
  <message>
   <source>Known velocity of layer {layer}, m/s</source>
   <translation>{layer}. réteg ismert sebessége, m/s</translation>
  </message>
  <message>
   <source>Law</source>
   <translation>Függvény</translation>
  </message>
  <message>
   <source>Velocity to find, m/s (the refractor if empty)</source>
   <translation>Keresett sebesség, m/s (üresen: a refraktor)</translation>
  </message>
  <message>
   <source>Number of layers (0 finds it)</source>
   <translation>Rétegek száma (0: automatikus)</translation>
  </message>
  <message>
   <source>Known velocity at the surface, m/s (linear law)</source>
   <translation>Ismert felszíni sebesség, m/s (lineáris függvény)</translation>
  </message>
  <message>
   <source>Laws below the shots</source>
   <translation>Függvények a forráspontok alatt</translation>
  </message>
  <message>
   <source>Velocity with depth</source>
   <translation>Sebesség a mélység szerint</translation>
  </message>
  <message>
   <source>Generalized reciprocal method (GRM)</source>
   <translation>Általánosított reciprok módszer (GRM)</translation>
  </message>
  <message>
   <source>Scans XY, the distance between two geophones whose rays leave the refractor at one point, for the smoothest velocity analysis. If the picks do not fix it, the XY of the layers found is used. The analysis table also holds the depth at XY = 0, the velocity of each stretch of the refractor, and the depth at the mean velocity, which allows for unseen layers.</source>
   <translation>A legsimább sebességanalízist keresve végigpróbálja az XY-t, vagyis két olyan geofon távolságát, amelyek sugarai egy pontban hagyják el a refraktort. Ha a beérkezések nem határozzák meg, a talált rétegekből adódó XY-t használja. Az elemzési táblázat tartalmazza az XY = 0 melletti mélységet, a refraktor szakaszainak sebességét és az átlagsebességgel számított mélységet is, amely a nem látható rétegekkel is számol.</translation>
  </message>
  <message>
   <source>Geophones that recorded the same refractor from both sides. Elsewhere no depth is given.</source>
   <translation>Geofonok, amelyek ugyanazt a refraktort mindkét irányból észlelték. Máshol nem ad mélységet.</translation>
  </message>
  <message>
   <source>A smooth refractor does not fix XY, and an optimum is seldom better than one geophone spacing, so the mean-velocity depth is only a warning. It loses accuracy beyond about 20 degrees of dip. Where soil grows faster with depth, the rock comes out too shallow.</source>
   <translation>A sima refraktor nem határozza meg az XY-t, és az optimum ritkán pontosabb egy geofonköznél, ezért az átlagsebességes mélység csak figyelmeztetés. Kb. 20 fokos dőlés felett pontatlan. Ha a talaj sebessége nő a mélységgel, a kőzet túl sekélynek adódik.</translation>
  </message>
  <message>
   <source>XY of the deepest refractor, m (found if empty)</source>
   <translation>A legmélyebb refraktor XY értéke, m (üresen: számított)</translation>
  </message>
  <message>
   <source>GRM analysis</source>
   <translation>GRM-elemzés</translation>
  </message>
  <message>
   <source>Hidden and slow layers</source>
   <translation>Rejtett és lassú rétegek</translation>
  </message>
  <message>
   <source>Gives the range of true depth at each point: the greatest if a layer too thin to arrive first is present, and the least if a slow layer is. With boreholes it tells which of the two would explain each, and corrects the depths to match them.</source>
   <translation>Megadja a valódi mélység tartományát minden pontban: a legnagyobbat, ha van olyan vékony réteg, amely nem ad első beérkezést, és a legkisebbet, ha van lassú réteg. Fúrások esetén megmondja, melyik magyarázná az egyes fúrásokat, és hozzájuk igazítja a mélységeket.</translation>
  </message>
  <message>
   <source>Refractor points with velocities, from any layered method. Boreholes are points with the depth to the refractor in depth_m.</source>
   <translation>Refraktorpontok sebességekkel, bármely réteges módszerből. A fúrások pontok, a refraktor mélységével a depth_m mezőben.</translation>
  </message>
  <message>
   <source>The picks set no limit to a slow layer, so the least depth is only as good as what you assume: by default, half the layer on the refractor at 70% of its velocity. The range is for one unseen layer in level ground. A correction holds only as far as the geology of the borehole does.</source>
   <translation>A beérkezések nem korlátozzák a lassú réteget, ezért a legkisebb mélység csak annyit ér, amennyit a feltevés: alapértelmezés szerint a refraktoron fekvő réteg fele, sebességének 70%-ával. A tartomány egyetlen nem látható rétegre és vízszintes településre érvényes. A korrekció csak addig igaz, ameddig a fúrás földtana.</translation>
  </message>
  <message>
   <source>Velocity of the hidden layer, m/s (the worst case if empty)</source>
   <translation>A rejtett réteg sebessége, m/s (üresen: a legrosszabb eset)</translation>
  </message>
  <message>
   <source>Velocity of the slow layer, m/s</source>
   <translation>A lassú réteg sebessége, m/s</translation>
  </message>
  <message>
   <source>Thickness of the slow layer, m</source>
   <translation>A lassú réteg vastagsága, m</translation>
  </message>
  <message>
   <source>Greatest distance of a borehole, m</source>
   <translation>A fúrás legnagyobb távolsága, m</translation>
  </message>
  <message>
   <source>Depth ranges</source>
   <translation>Mélységtartományok</translation>
  </message>
  <message>
   <source>Borehole ties</source>
   <translation>Fúrási kötések</translation>
  </message>
  <message>
   <source>Points tied to boreholes</source>
   <translation>Fúrásokhoz kötött pontok</translation>
  </message>
  <message>
   <source>Intercept-time depths</source>
   <translation>Mélység metszési időből</translation>
  </message>
  <message>
   <source>Fits a straight line to each branch of each shot, and finds any number of level layers below the shot from the intercept times or the crossover distances. A table gives velocities, critical and crossover distances, and likely materials.</source>
   <translation>Egyenest illeszt minden forráspont minden ágára, és a metszési időkből vagy a töréspontok távolságából tetszőleges számú vízszintes réteget határoz meg a forráspont alatt. Táblázatban adja a sebességeket, a kritikus és törésponti távolságokat és a valószínű anyagokat.</translation>
  </message>
  <message>
   <source>One shot is enough, with three picks or more on each branch. At sea, give the elevation of the water surface: the water is then layer 1, at 1500 m/s unless you say otherwise.</source>
   <translation>Egy forráspont is elég, áganként legalább három beérkezéssel. Vízen adja meg a vízfelszín magasságát: ekkor a víz az 1. réteg, más megadás híján 1500 m/s sebességgel.</translation>
  </message>
  <message>
   <source>It gives one depth per shot, and takes the layers to be plane. Without a reverse shot, a dip falsifies the velocities. Where soil grows faster with depth, the rock comes out too shallow. A velocity suggests materials and never names one.</source>
   <translation>Forráspontonként egy mélységet ad, és a rétegeket síknak veszi. Ellenlövés nélkül a dőlés meghamisítja a sebességeket. Ha a talaj sebessége nő a mélységgel, a kőzet túl sekélynek adódik. A sebesség csak sejteti az anyagot, sosem azonosítja.</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Vízszintesek</translation>
  </message>
  <message>
   <source>Parallel to the ground</source>
   <translation>A felszínnel párhuzamosak</translation>
  </message>
  <message>
   <source>Depths from</source>
   <translation>A mélység alapja</translation>
  </message>
  <message>
   <source>Intercept times</source>
   <translation>Metszési idők</translation>
  </message>
  <message>
   <source>Crossover distances</source>
   <translation>Törésponti távolságok</translation>
  </message>
  <message>
   <source>The layers lie</source>
   <translation>A rétegek</translation>
  </message>
  <message>
   <source>At sea: elevation of the water surface, m</source>
   <translation>Vízen: a vízfelszín magassága, m</translation>
  </message>
  <message>
   <source>Layers below the shots</source>
   <translation>Rétegek a forráspontok alatt</translation>
  </message>
  <message>
   <source>Interpret site</source>
   <translation>Terület kiértékelése</translation>
  </message>
  <message>
   <source>The whole job in one run: checks the picks, finds the layers and their depths below every line, derives dips, and maps the deepest refractor with contours. A line that cannot be interpreted is named in the log, and the others go on.</source>
   <translation>A teljes munka egy futásban: ellenőrzi a beérkezéseket, minden vonal alatt meghatározza a rétegeket és mélységüket, dőléseket számít, és szintvonalakkal térképezi a legmélyebb refraktort. A ki nem értékelhető vonalat a napló megnevezi, a többi folytatódik.</translation>
  </message>
  <message>
   <source>A survey with shots on both sides of the geophones. No setting has to be changed.</source>
   <translation>Mérés, amelyben a geofonok mindkét oldalán van forráspont. Egyetlen beállítást sem kell módosítani.</translation>
  </message>
  <message>
   <source>Read the warnings in the log, and look at the map of standard errors: between the lines, depth is interpolated. A thin or a slow layer is not seen, and only a borehole shows one.</source>
   <translation>Olvassa el a napló figyelmeztetéseit, és nézze meg a standard hibák térképét: a vonalak között a mélység interpolált. A vékony vagy lassú réteg nem látszik, csak fúrás mutatja ki.</translation>
  </message>
  <message>
   <source>Time-term depths</source>
   <translation>Mélység időtag-módszerrel</translation>
  </message>
  <message>
   <source>Plus-minus depths</source>
   <translation>Mélység plusz-mínusz módszerrel</translation>
  </message>
  <message>
   <source>Dip from reversed shots</source>
   <translation>Dőlés ellenlövésekből</translation>
  </message>
  <message>
   <source>Tomography</source>
   <translation>Tomográfia</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Módszer</translation>
  </message>
  <message>
   <source>Check the picks and correct triggers</source>
   <translation>Beérkezések ellenőrzése és az indítási idők javítása</translation>
  </message>
  <message>
   <source>No maps were made. {reason}</source>
   <translation>Nem készült térkép. {reason}</translation>
  </message>
  <message>
   <source>Line to draw (the first if empty)</source>
   <translation>Rajzolandó vonal (üresen: az első)</translation>
  </message>
  <message>
   <source>There is no result for line {line} to draw. Choose one of {lines}.</source>
   <translation>Nincs rajzolható eredmény erre a vonalra: {line}. Válasszon ezek közül: {lines}.</translation>
  </message>
  <message>
   <source>The figure shows line {line}.</source>
   <translation>Az ábrán látható vonal: {line}.</translation>
  </message>
  <message>
   <source>Hagedoorn's method, also called the reciprocal method. It joins all shots into one forward and one reverse curve per refractor (phantoming). Their sum gives the depth below each geophone, and their difference the refractor's velocity. A reciprocal time that nobody measured is estimated.</source>
   <translation>Hagedoorn módszere, más néven reciprok módszer. Az összes forráspontot refraktoronként egy oda- és egy visszairányú görbévé egyesíti (fantomgörbék). Összegük a geofonok alatti mélységet, különbségük a refraktor sebességét adja. A meg nem mért reciprok időt becsli.</translation>
  </message>
  <message>
   <source>It loses accuracy beyond about 10 degrees of dip, and each depth rests on one geophone's picks. Where soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not seen.</source>
   <translation>Kb. 10 fokos dőlés felett pontatlan, és minden mélység egyetlen geofon beérkezésein alapul. Ha a talaj sebessége nő a mélységgel, a kőzet túl sekélynek adódik. A vékony vagy lassú réteg nem látszik.</translation>
  </message>
  <message>
   <source>Reflection depths (T²–X²)</source>
   <translation>Mélység reflexiókból (T²–X²)</translation>
  </message>
  <message>
   <source>Fits a hyperbola to each reflector for its velocity, depth and dip, and gives the interval velocities of Dix. It then traces rays through all the layers together, which stays true at long offsets.</source>
   <translation>Minden reflektorra hiperbolát illeszt, ebből adja a sebességét, mélységét és dőlését, valamint a Dix-féle intervallumsebességeket. Ezután az összes rétegen át együtt követi a sugarakat, ami nagy távolságokon is helyes marad.</translation>
  </message>
  <message>
   <source>A survey whose picks are reflection times, at five offsets or more. Its layer field numbers the reflector from the top; a blank is 1.</source>
   <translation>Mérés, amelynek beérkezései reflexiós idők, legalább öt távolságon. A layer mező felülről számozza a reflektort; az üres érték 1.</translation>
  </message>
  <message>
   <source>It takes the reflectors to be planes between uniform layers. A shot recorded on one side can hardly tell dip from velocity. Interval velocities of thin beds are poor, and a multiple passes for a deeper bed.</source>
   <translation>A reflektorokat homogén rétegek közötti síkoknak veszi. Az egy oldalon észlelt lövés alig választja el a dőlést a sebességtől. A vékony rétegek intervallumsebessége bizonytalan, a többszörös pedig mélyebb rétegnek látszik.</translation>
  </message>
  <message>
   <source>Fit each shot apart</source>
   <translation>Illesztés forráspontonként</translation>
  </message>
  <message>
   <source>The beds are level</source>
   <translation>A rétegek vízszintesek</translation>
  </message>
  <message>
   <source>Reflector points</source>
   <translation>Reflektorpontok</translation>
  </message>
  <message>
   <source>Fits dipping plane layers to all picks of each line, and gives each refractor's true velocity, its dip along the line and its depth. It is exact for several layers, on sloping ground and with buried shots.</source>
   <translation>Dőlt sík rétegeket illeszt minden vonal összes beérkezéséhez, és megadja a refraktorok valódi sebességét, vonal menti dőlését és mélységét. Több rétegre, lejtős terepen és eltemetett forrásokkal is egzakt.</translation>
  </message>
  <message>
   <source>Shots on both sides of the geophones; any number will do.</source>
   <translation>Forráspontok a geofonok mindkét oldalán, tetszőleges számban.</translation>
  </message>
  <message>
   <source>Where the refractor is uneven, the plane is only its average, and the misfit is high. The dip is the one along the line: use True dip on two crossing lines.</source>
   <translation>Egyenetlen refraktornál a sík csak átlag, és az eltérés nagy. A dőlés a vonal irányában értendő: két keresztező vonalra használja a Valódi dőlést.</translation>
  </message>
  <message>
   <source>Finds the delay below every station and the velocity of each refractor from all picks at once, by least squares that blunders do not move, and turns them into vertical depths with standard errors. Velocities may vary along the ground.</source>
   <translation>Az összes beérkezésből egyszerre, durva hibákra érzéketlen legkisebb négyzetes illesztéssel határozza meg az állomások alatti késleltetést és a refraktorok sebességét, majd függőleges mélységekké alakítja őket, standard hibával. A sebességek a terep mentén változhatnak.</translation>
  </message>
  <message>
   <source>It smears relief steeper than about 20 degrees, and takes each layer to be as fast at its base as at its top: where soil grows faster with depth, the rock comes out too shallow. Use Fit layers there. A thin or a slow layer is not seen, nor is dip across a line that no other crosses.</source>
   <translation>A kb. 20 foknál meredekebb domborzatot elkeni, és minden réteget az alján ugyanolyan gyorsnak vesz, mint a tetején: ha a talaj sebessége nő a mélységgel, a kőzet túl sekélynek adódik. Ilyenkor használja a Rétegillesztést. Nem látszik a vékony vagy lassú réteg, sem az olyan vonalra merőleges dőlés, amelyet másik nem keresztez.</translation>
  </message>
  <message>
   <source>Over the area if many shots are broadside</source>
   <translation>Területileg, ha sok az oldalirányú forráspont</translation>
  </message>
  <message>
   <source>Along each line</source>
   <translation>Vonalanként</translation>
  </message>
  <message>
   <source>Over the area</source>
   <translation>Területileg</translation>
  </message>
  <message>
   <source>Solve</source>
   <translation>Megoldás</translation>
  </message>
  <message>
   <source>Finds smooth velocities below each line that explain its picks to their errors. Use it for gradual weathering, sinkholes and other ground that is not layered. The depth of one velocity is written as refractor points, which map like any others.</source>
   <translation>Minden vonal alatt olyan sima sebességeloszlást keres, amely a beérkezéseket a hibájukon belül megmagyarázza. Fokozatos málláshoz, töbrökhöz és más nem rétegzett közeghez való. Egy sebesség mélységét refraktorpontokként írja ki, amelyek a többihez hasonlóan térképezhetők.</translation>
  </message>
  <message>
   <source>A survey with many shots along each line, at best one every three to six geophones.</source>
   <translation>Mérés vonalanként sok forrásponttal, lehetőleg három-hat geofononként eggyel.</translation>
  </message>
  <message>
   <source>It blurs a sharp boundary, so the depth of a velocity is not the depth of the rock: use Fit layers for that. Where coverage is 0 the velocity is a guess. Errors that are stated too small turn noise into features.</source>
   <translation>Az éles határt elmossa, ezért egy sebesség mélysége nem a kőzet mélysége: ahhoz használja a Rétegillesztést. Ahol a fedettség 0, a sebesség csak feltevés. A túl kicsinek megadott hibák a zajból szerkezetet csinálnak.</translation>
  </message>
  <message>
   <source>Velocity whose depth is wanted, m/s (chosen if empty)</source>
   <translation>A sebesség, amelynek mélységét keresi, m/s (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Start from</source>
   <translation>Kiindulás</translation>
  </message>
  <message>
   <source>A gradient</source>
   <translation>Gradiens</translation>
  </message>
  <message>
   <source>Fitted layers</source>
   <translation>Illesztett rétegek</translation>
  </message>
  <message>
   <source>Smoothing, times the usual</source>
   <translation>Simítás, a szokásos többszöröseként</translation>
  </message>
  <message>
   <source>Width of the cells, m (chosen if empty)</source>
   <translation>Cellaszélesség, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Depth of the section, m (chosen if empty)</source>
   <translation>A szelvény mélysége, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Velocity nodes</source>
   <translation>Sebességcsomópontok</translation>
  </message>
  <message>
   <source>True dip</source>
   <translation>Valódi dőlés</translation>
  </message>
  <message>
   <source>Finds the true dip, dip direction and strike of each refractor wherever two lines cross, with standard errors, the vertical depth, and the mis-tie: how far the two lines disagree on that depth.</source>
   <translation>Két vonal minden keresztezésében meghatározza a refraktorok valódi dőlését, dőlésirányát és csapását standard hibával, a függőleges mélységet és a keresztezési hibát: hogy a két vonal mennyire tér el ebben a mélységben.</translation>
  </message>
  <message>
   <source>The dips from Dip from reversed shots, for lines that cross at 10 degrees or more.</source>
   <translation>A Dőlés ellenlövésekből eredménye, legalább 10 fokban keresztező vonalakra.</translation>
  </message>
  <message>
   <source>It takes the refractor to be one plane below both lines; a large mis-tie shows that it is not. A dip within two standard errors of level gets no direction.</source>
   <translation>A refraktort mindkét vonal alatt egyetlen síknak veszi; a nagy keresztezési hiba jelzi, ha nem az. A vízszintestől két standard hibán belüli dőlés nem kap irányt.</translation>
  </message>
  <message>
   <source>Dips along the lines</source>
   <translation>Vonal menti dőlések</translation>
  </message>
  <message>
   <source>Wavefront depths</source>
   <translation>Mélység hullámfront-módszerrel</translation>
  </message>
  <message>
   <source>Continues the forward and the reverse wave downward, layer by layer, and finds the refractor where their times add up to the reciprocal time. It follows relief that is too steep for plus-minus.</source>
   <translation>Az oda- és a visszairányú hullámot rétegenként lefelé folytatja, és ott találja meg a refraktort, ahol idejük összege a reciprok idő. A plusz-mínusz módszernek túl meredek domborzatot is követi.</translation>
  </message>
  <message>
   <source>The first wave cuts under a sharp ridge and across a narrow trough, so both come out too gentle. Where soil grows faster with depth, the rock comes out too shallow. A thin or a slow layer is not seen.</source>
   <translation>Az első hullám levágja az éles gerincet és a keskeny árkot, ezért mindkettő túl lankásnak adódik. Ha a talaj sebessége nő a mélységgel, a kőzet túl sekélynek adódik. A vékony vagy lassú réteg nem látszik.</translation>
  </message>
  <message>
   <source>Rockhead needs these Python libraries: {names}. {cure} Then restart QGIS.</source>
   <translation>A Rockheadnek ezek a Python-könyvtárak kellenek: {names}. {cure} Ezután indítsa újra a QGIS-t.</translation>
  </message>
  <message>
   <source>Run the OSGeo4W Setup, choose Advanced Install, and select {packages}.</source>
   <translation>Futtassa az OSGeo4W Setupot, válassza az Advanced Install lehetőséget, és jelölje ki ezeket: {packages}.</translation>
  </message>
  <message>
   <source>In the QGIS Python console, run: {command}.</source>
   <translation>A QGIS Python-konzoljában futtassa: {command}.</translation>
  </message>
  <message>
   <source>In a terminal, run: {command}.</source>
   <translation>Terminálban futtassa: {command}.</translation>
  </message>
  <message>
   <source>Design level, m</source>
   <translation>Tervezett szint, m</translation>
  </message>
  <message>
   <source>Field with each polygon's design level, m</source>
   <translation>A poligonok tervezett szintjét tartalmazó mező, m</translation>
  </message>
  <message>
   <source>Greatest depth of the cut, m</source>
   <translation>A bevágás legnagyobb mélysége, m</translation>
  </message>
  <message>
   <source>The layer {layer} lacks the fields {fields}. Choose the layer that the help asks for.</source>
   <translation>A(z) {layer} rétegből hiányoznak ezek a mezők: {fields}. Válassza a súgóban kért réteget.</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} has "{value}" in {field}. Enter a number or clear it.</source>
   <translation>A(z) {layer} réteg {id} azonosítójú elemének {field} mezőjében "{value}" áll. Írjon be számot, vagy törölje.</translation>
  </message>
  <message>
   <source>Interpreted picks</source>
   <translation>Kiértékelt beérkezések</translation>
  </message>
  <message>
   <source>Refractor points</source>
   <translation>Refraktorpontok</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Szintvonalak</translation>
  </message>
  <message>
   <source>Tomogram</source>
   <translation>Tomogram</translation>
  </message>
  <message>
   <source>Paper</source>
   <translation>Papír</translation>
  </message>
  <message>
   <source>Vertical exaggeration (chosen if empty)</source>
   <translation>Függőleges torzítás (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Show boreholes this near a line, m (chosen if empty)</source>
   <translation>Fúrások mutatása a vonaltól eddig, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>For modelled curves and the misfit, choose the interpreted picks of a depth method.</source>
   <translation>A modellgörbékhez és az eltéréshez válassza egy mélységszámító módszer kiértékelt beérkezéseit.</translation>
  </message>
  <message>
   <source>The unit of its CRS</source>
   <translation>A vetületének egysége</translation>
  </message>
  <message>
   <source>Cell size, in map units (chosen if empty)</source>
   <translation>Cellaméret, térképi egységben (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Contour interval (chosen if empty)</source>
   <translation>Szintvonalköz (üresen: automatikus)</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>Domborzatmodell</translation>
  </message>
  <message>
   <source>Boundary of the map</source>
   <translation>A térkép határa</translation>
  </message>
  <message>
   <source>Reach beside a line, m (chosen if empty)</source>
   <translation>Kiterjedés a vonal mellett, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Widest gap to bridge between lines, m (chosen if empty)</source>
   <translation>Legszélesebb áthidalt hézag a vonalak között, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Follow the ground</source>
   <translation>A felszín követése</translation>
  </message>
  <message>
   <source>Unit of the DEM's elevations</source>
   <translation>A domborzatmodell magassági egysége</translation>
  </message>
  <message>
   <source>Top of the thickness: a refractor, 0 for the ground, -1 for the next above</source>
   <translation>A vastagság teteje: egy refraktor, 0 a felszín, -1 a közvetlenül felette lévő</translation>
  </message>
  <message>
   <source>Refractor to map (0 is the deepest)</source>
   <translation>Térképezendő refraktor (0: a legmélyebb)</translation>
  </message>
  <message>
   <source>Velocity contour interval (chosen if empty)</source>
   <translation>A sebesség izovonalköze (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Depth</source>
   <translation>Mélység</translation>
  </message>
  <message>
   <source>Refractor elevation</source>
   <translation>A refraktor magassága</translation>
  </message>
  <message>
   <source>Refractor velocity</source>
   <translation>A refraktor sebessége</translation>
  </message>
  <message>
   <source>Standard error of depth</source>
   <translation>A mélység standard hibája</translation>
  </message>
  <message>
   <source>Elevation contours</source>
   <translation>Magassági szintvonalak</translation>
  </message>
  <message>
   <source>Velocity contours</source>
   <translation>Sebesség-izovonalak</translation>
  </message>
  <message>
   <source>Thickness</source>
   <translation>Vastagság</translation>
  </message>
  <message>
   <source>Standard error of thickness</source>
   <translation>A vastagság standard hibája</translation>
  </message>
  <message>
   <source>Thickness contours</source>
   <translation>Vastagsági izovonalak</translation>
  </message>
  <message>
   <source>Drilled and seismic depths</source>
   <translation>Fúrt és szeizmikus mélységek</translation>
  </message>
  <message>
   <source>Elastic moduli</source>
   <translation>Rugalmassági modulusok</translation>
  </message>
  <message>
   <source>Gives Poisson's ratio and the shear, bulk and Young's moduli of each layer below each station, with standard errors. Boundaries that only one wave shows, such as the water table, divide the layers too.</source>
   <translation>Megadja minden állomás alatt a rétegek Poisson-tényezőjét, nyírási, kompressziós és Young-modulusát, standard hibával. A csak az egyik hullámmal látható határok, például a talajvízszint, szintén tagolják a rétegeket.</translation>
  </message>
  <message>
   <source>Refractor points from P-wave picks and from shear-wave picks on the same line, and the density of each layer from the top. The last density goes on downward.</source>
   <translation>Ugyanazon vonal P-hullámos és nyíróhullámos refraktorpontjai, valamint a rétegek sűrűsége felülről. Az utolsó sűrűség lefelé folytatódik.</translation>
  </message>
  <message>
   <source>These are small-strain moduli of isotropic ground; those under a foundation's load are several times lower. Below the water table, P velocity is that of the pore water, and only the shear modulus describes the soil.</source>
   <translation>Ezek izotróp közeg kis alakváltozáshoz tartozó modulusai; az alapozás terhe alatt többször kisebbek. A talajvízszint alatt a P-sebesség a pórusvízé, és csak a nyírási modulus jellemzi a talajt.</translation>
  </message>
  <message>
   <source>Refractor points from P waves</source>
   <translation>Refraktorpontok P-hullámokból</translation>
  </message>
  <message>
   <source>Refractor points from S waves</source>
   <translation>Refraktorpontok S-hullámokból</translation>
  </message>
  <message>
   <source>Densities from the top, kg/m³</source>
   <translation>Sűrűségek felülről, kg/m³</translation>
  </message>
  <message>
   <source>Error of the densities, %</source>
   <translation>A sűrűségek hibája, %</translation>
  </message>
  <message>
   <source>Least error of the velocities, %</source>
   <translation>A sebességek legkisebb hibája, %</translation>
  </message>
  <message>
   <source>Greatest distance between P and S points, m</source>
   <translation>A P- és S-pontok legnagyobb távolsága, m</translation>
  </message>
  <message>
   <source>Map a refractor</source>
   <translation>Refraktor térképezése</translation>
  </message>
  <message>
   <source>Makes rasters and contours of a refractor's depth, elevation and velocity by kriging, weighted by each depth's error, with a map of the standard error. The map honours boreholes, and stays blank where the lines do not reach.</source>
   <translation>A mélységek hibájával súlyozott krigeléssel rasztert és szintvonalakat készít a refraktor mélységéről, magasságáról és sebességéről, a standard hiba térképével. A térkép illeszkedik a fúrásokhoz, és üres marad, ahová a vonalak nem érnek el.</translation>
  </message>
  <message>
   <source>Refractor points from any depth method. With a DEM, depth between the lines is the real ground less the refractor; choose "Follow the ground" where the cover is a blanket, such as weathered rock.</source>
   <translation>Refraktorpontok bármely mélységszámító módszerből. Domborzatmodellel a vonalak közötti mélység a valódi felszín és a refraktor különbsége; takarószerű fedőnél, például mállott kőzetnél válassza "A felszín követése" beállítást.</translation>
  </message>
  <message>
   <source>A channel or a pinnacle that no line crosses is not on the map. The standard error holds only if the ground between the lines is like that below them, and does not include hidden or slow layers.</source>
   <translation>Az a meder vagy sziklacsúcs, amelyet egy vonal sem keresztez, nincs a térképen. A standard hiba csak akkor érvényes, ha a vonalak között olyan a közeg, mint alattuk, és nem tartalmazza a rejtett vagy lassú rétegeket.</translation>
  </message>
  <message>
   <source>The raster has no data on the lines. Check that it is of this survey.</source>
   <translation>A raszternek nincs adata a vonalakon. Ellenőrizze, hogy ehhez a méréshez tartozik-e.</translation>
  </message>
  <message>
   <source>Rippability</source>
   <translation>Fejthetőség</translation>
  </message>
  <message>
   <source>Classes the ground as rippable, marginal or unrippable by its velocity. It maps the depth to unrippable ground, and gives each class's volume inside polygons or on the whole map, down to a design level or a depth of cut.</source>
   <translation>A sebesség alapján szaggatható, határeset vagy nem szaggatható osztályba sorolja a közeget. Térképezi a nem szaggatható kőzet mélységét, és megadja az osztályok térfogatát poligonokon belül vagy az egész térképen, a tervezett szintig vagy a bevágás mélységéig.</translation>
  </message>
  <message>
   <source>Refractor points or a tomogram, and the velocity limits for your machine and your rock, from the maker's chart or a trial.</source>
   <translation>Refraktorpontok vagy tomogram, valamint a gépére és a kőzetre érvényes sebességhatárok a gyártó táblázatából vagy próbafejtésből.</translation>
  </message>
  <message>
   <source>Velocity is only a guide: joints, bedding and boulders matter too, and saturated soil is fast but easy to dig. Below the depth seen, the last class is assumed to go on.</source>
   <translation>A sebesség csak iránymutatás: a tagoltság, a rétegzettség és a tömbök is számítanak, a telített talaj pedig gyors, mégis könnyen fejthető. A látott mélység alatt az utolsó osztály folytatódását feltételezi.</translation>
  </message>
  <message>
   <source>Marginal from, m/s</source>
   <translation>Határeset ettől, m/s</translation>
  </message>
  <message>
   <source>Unrippable from, m/s</source>
   <translation>Nem szaggatható ettől, m/s</translation>
  </message>
  <message>
   <source>Polygons</source>
   <translation>Poligonok</translation>
  </message>
  <message>
   <source>Depth to unrippable ground</source>
   <translation>A nem szaggatható kőzet mélysége</translation>
  </message>
  <message>
   <source>Depth to marginal ground</source>
   <translation>A határeset mélysége</translation>
  </message>
  <message>
   <source>Rippability at the stations</source>
   <translation>Fejthetőség az állomásokon</translation>
  </message>
  <message>
   <source>Volumes</source>
   <translation>Térfogatok</translation>
  </message>
  <message>
   <source>These limits are only a start. Set those of your machine and your rock.</source>
   <translation>Ezek a határok csak kiindulásul szolgálnak. Állítsa be a saját gépére és kőzetére érvényeseket.</translation>
  </message>
  <message>
   <source>Choose either refractor points or a tomogram.</source>
   <translation>Vagy refraktorpontokat, vagy tomogramot válasszon.</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>Szelvények</translation>
  </message>
  <message>
   <source>Draws each line's picks over its depth section, as a PNG, SVG or PDF file. For CAD it writes the sections, and a plan of the contours, lines and boreholes, as DXF.</source>
   <translation>Minden vonal beérkezéseit a mélységszelvénye fölé rajzolja, PNG-, SVG- vagy PDF-fájlba. CAD-hez DXF-ben írja ki a szelvényeket, valamint a szintvonalak, vonalak és fúrások helyszínrajzát.</translation>
  </message>
  <message>
   <source>The interpreted picks and the refractor points of one run of a depth method.</source>
   <translation>Egy mélységszámító módszer ugyanazon futásának kiértékelt beérkezései és refraktorpontjai.</translation>
  </message>
  <message>
   <source>Dips look steeper than they are by the vertical exaggeration. Boreholes beside a line are moved onto it, and may have met other ground.</source>
   <translation>A dőlések a függőleges torzítás miatt meredekebbnek látszanak. A vonal melletti fúrások a vonalra vetülnek, és más közeget is harántolhattak.</translation>
  </message>
  <message>
   <source>Format of the figures</source>
   <translation>Az ábrák formátuma</translation>
  </message>
  <message>
   <source>Draw the picks too</source>
   <translation>A beérkezések rajzolása is</translation>
  </message>
  <message>
   <source>Folder of figures</source>
   <translation>Az ábrák mappája</translation>
  </message>
  <message>
   <source>Sections for CAD</source>
   <translation>Szelvények CAD-hez</translation>
  </message>
  <message>
   <source>Plan for CAD</source>
   <translation>Helyszínrajz CAD-hez</translation>
  </message>
  <message>
   <source>Site report</source>
   <translation>Területi jelentés</translation>
  </message>
  <message>
   <source>Writes a PDF with a site map, a summary of the results and their limits, and a sheet for each line with its picks over its depth section. The print layout can be added to the project for editing.</source>
   <translation>PDF-et ír a terület térképével, az eredmények és korlátaik összefoglalójával, és vonalanként egy lappal, amelyen a beérkezések a mélységszelvény felett állnak. A nyomtatási elrendezés szerkesztésre a projekthez adható.</translation>
  </message>
  <message>
   <source>The interpreted picks and the refractor points of one run of a depth method. Without a raster and contours, it maps the deepest refractor itself.</source>
   <translation>Egy mélységszámító módszer ugyanazon futásának kiértékelt beérkezései és refraktorpontjai. Raszter és szintvonalak nélkül maga térképezi a legmélyebb refraktort.</translation>
  </message>
  <message>
   <source>It shows what it is given: a raster or contours from an earlier run will not match the sections. Look at each line's fit before you hand it on.</source>
   <translation>Azt mutatja, amit kap: egy korábbi futás rasztere vagy szintvonalai nem egyeznek a szelvényekkel. Átadás előtt nézze meg minden vonal illeszkedését.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Cím</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>Megbízó</translation>
  </message>
  <message>
   <source>Prepared by</source>
   <translation>Készítette</translation>
  </message>
  <message>
   <source>True dips</source>
   <translation>Valódi dőlések</translation>
  </message>
  <message>
   <source>Base layers</source>
   <translation>Alaprétegek</translation>
  </message>
  <message>
   <source>Add the layout to the project</source>
   <translation>Az elrendezés hozzáadása a projekthez</translation>
  </message>
  <message>
   <source>Scale of the map, 1: (chosen if empty)</source>
   <translation>A térkép méretaránya, 1: (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Date (today if empty)</source>
   <translation>Dátum (üresen: a mai)</translation>
  </message>
  <message>
   <source>Remarks</source>
   <translation>Megjegyzések</translation>
  </message>
  <message>
   <source>No project is open, so the layout was not added.</source>
   <translation>Nincs nyitott projekt, ezért az elrendezés nem lett hozzáadva.</translation>
  </message>
  <message>
   <source>local grid, not placed on the Earth</source>
   <translation>helyi rendszer, földrajzi helyzet nélkül</translation>
  </message>
  <message>
   <source>Seismic refraction survey</source>
   <translation>Szeizmikus refrakciós mérés</translation>
  </message>
  <message>
   <source>Gives the volume above a refractor inside each polygon, with its standard error and the share of the polygon that has data. With a design level or a depth of cut, it splits the cut into what lies above the refractor and what lies below.</source>
   <translation>Megadja a refraktor feletti térfogatot minden poligonban, a standard hibájával és a poligon adatokkal fedett hányadával. Tervezett szint vagy bevágási mélység esetén a bevágást a refraktor feletti és alatti részre bontja.</translation>
  </message>
  <message>
   <source>A raster of depth or thickness in metres. The error needs the raster of its standard error, and a design level that of the refractor's elevation. For one layer, add the depth of its top.</source>
   <translation>Mélység- vagy vastagságraszter méterben. A hibához a standard hiba rasztere kell, a tervezett szinthez a refraktor magasságáé. Egyetlen réteghez adja meg a tetejének mélységét is.</translation>
  </message>
  <message>
   <source>Volumes are in place, between vertical sides, and only of the part that has data: nothing is added for slopes, for bulking or for blank cells.</source>
   <translation>A térfogatok termett állapotra, függőleges oldalak között és csak az adatokkal fedett részre érvényesek: nem számol rézsűvel, lazulással és üres cellákkal.</translation>
  </message>
  <message>
   <source>Depth of the layer's top</source>
   <translation>A réteg tetejének mélysége</translation>
  </message>
  <message>
   <source>Standard error of the layer's top</source>
   <translation>A réteg tetejének standard hibája</translation>
  </message>
  <message>
   <source>A design level needs the raster of the refractor's elevation. Choose it.</source>
   <translation>A tervezett szinthez a refraktor magasságának rasztere kell. Válassza ki.</translation>
  </message>
  <message>
   <source>The volume is {volume:,.0f} m³ in all.</source>
   <translation>A teljes térfogat {volume:.0f} m³.</translation>
  </message>
  <message>
   <source>For the volumes' errors, choose rasters of standard error that cover the polygons.</source>
   <translation>A térfogatok hibájához válasszon a poligonokat lefedő standardhiba-rasztereket.</translation>
  </message>
  <message>
   <source>Field file to report</source>
   <translation>Terepi fájlból jelentés</translation>
  </message>
  <message>
   <source>Imports a file of picks, interprets it, and writes the site report.</source>
   <translation>Beolvas egy beérkezésfájlt, kiértékeli, és megírja a területi jelentést.</translation>
  </message>
  <message>
   <source>CRS of coordinates in tables (a local grid if empty)</source>
   <translation>A táblázatok koordinátáinak vetülete (üresen: helyi rendszer)</translation>
  </message>
  <message>
   <source>File of picks</source>
   <translation>Beérkezésfájl</translation>
  </message>
  <message>
   <source>Reversed lines to true dip</source>
   <translation>Ellenlőtt vonalakból valódi dőlés</translation>
  </message>
  <message>
   <source>Builds the survey from three tables, fits dipping plane layers to each line, and finds the true dip where lines cross.</source>
   <translation>Három táblázatból felépíti a mérést, minden vonalra dőlt sík rétegeket illeszt, és a keresztezésekben meghatározza a valódi dőlést.</translation>
  </message>
  <message>
   <source>Positions and picks to contours</source>
   <translation>Helyzetekből és beérkezésekből szintvonalak</translation>
  </message>
  <message>
   <source>Builds the survey from three tables, interprets it, and maps the depth of the deepest refractor.</source>
   <translation>Három táblázatból felépíti a mérést, kiértékeli, és térképezi a legmélyebb refraktor mélységét.</translation>
  </message>
  <message>
   <source>{file} could not be created. Check the name and that the disk has room. {detail}</source>
   <translation>{file} nem hozható létre. Ellenőrizze a nevét, és hogy van-e hely a lemezen. {detail}</translation>
  </message>
  <message>
   <source>{file} was not written whole. Check that the disk has room, or save it as a GeoPackage.</source>
   <translation>{file} nem íródott ki teljesen. Ellenőrizze, van-e hely a lemezen, vagy mentse GeoPackage-ként.</translation>
  </message>
  <message>
   <source>{file} is an input of this run, and inputs are never changed. Give the output another name.</source>
   <translation>{file} ennek a futásnak a bemenete, a bemenetek pedig sosem módosulnak. Adjon más nevet a kimenetnek.</translation>
  </message>
  <message>
   <source>Rays</source>
   <translation>Sugarak</translation>
  </message>
  <message>
   <source>Error of picks that state none, ms (estimated if empty)</source>
   <translation>A hiba nélküli beérkezések hibája, ms (üresen: becsült)</translation>
  </message>
  <message>
   <source>Where the picks show it</source>
   <translation>Ahol a beérkezések mutatják</translation>
  </message>
  <message>
   <source>In every layer</source>
   <translation>Minden rétegben</translation>
  </message>
  <message>
   <source>In no layer</source>
   <translation>Egy rétegben sem</translation>
  </message>
  <message>
   <source>Velocity grows with depth</source>
   <translation>A sebesség nő a mélységgel</translation>
  </message>
  <message>
   <source>Design a survey</source>
   <translation>Mérés tervezése</translation>
  </message>
  <message>
   <source>Chooses a geophone spacing and spreads for the ground that you expect, and lays shot and geophone points along your lines to stake out. It gives the expected picks and the fold, and warns of layers that would be hidden.</source>
   <translation>A várt közeghez geofonközt és terítéseket választ, és a vonalak mentén elhelyezi a kitűzendő forrás- és geofonpontokat. Megadja a várható beérkezéseket és a fedésszámot, és figyelmeztet a rejtve maradó rétegekre.</translation>
  </message>
  <message>
   <source>A line layer, and your best guess of the velocities and thicknesses. Without a DEM the ground is level.</source>
   <translation>Vonalréteg, valamint a sebességek és vastagságok legjobb becslése. Domborzatmodell nélkül a felszín vízszintes.</translation>
  </message>
  <message>
   <source>It takes the layers to be level. Run it again with the deepest and slowest ground that is likely, and lay out the longer of the two. It does not know whether your source is strong enough for the offsets.</source>
   <translation>A rétegeket vízszintesnek veszi. Futtassa újra a még valószínű legmélyebb és leglassabb közeggel, és a kettő közül a hosszabbat terítse le. Azt nem tudja, elég erős-e a forrás ezekhez a távolságokhoz.</translation>
  </message>
  <message>
   <source>Lines</source>
   <translation>Vonalak</translation>
  </message>
  <message>
   <source>Channels</source>
   <translation>Csatornák</translation>
  </message>
  <message>
   <source>Geophone spacing, m (chosen if empty)</source>
   <translation>Geofonköz, m (üresen: automatikus)</translation>
  </message>
  <message>
   <source>Geophones between shots</source>
   <translation>Geofonok a forráspontok között</translation>
  </message>
  <message>
   <source>Expected picks</source>
   <translation>Várható beérkezések</translation>
  </message>
  <message>
   <source>Expected branches</source>
   <translation>Várható ágak</translation>
  </message>
  <message>
   <source>The DEM does not cover all stations, which run beyond the ends of the lines. Use a larger one.</source>
   <translation>A domborzatmodell nem fed le minden állomást, mert azok túlnyúlnak a vonalak végén. Használjon nagyobbat.</translation>
  </message>
  <message>
   <source>Simulate a survey</source>
   <translation>Mérés szimulálása</translation>
  </message>
  <message>
   <source>Traces the first arrivals of a survey through layers that you type in, or through an interpretation, and adds noise. It can also give the rays, reflection picks, and SEG-2 records of the direct, head and reflected waves.</source>
   <translation>A beírt rétegeken vagy egy kiértékelésen át követi a mérés első beérkezéseit, és zajt ad hozzájuk. Megadhatja a sugarakat, a reflexiós beérkezéseket, valamint a direkt, refraktált és reflektált hullámok SEG-2 felvételeit is.</translation>
  </message>
  <message>
   <source>Any survey, such as the expected picks of Design a survey: only its stations are used. Refractor points, if given, take the place of the typed layers.</source>
   <translation>Bármely mérés, például a Mérés tervezése várható beérkezései: csak az állomásait használja. A refraktorpontok, ha meg vannak adva, a beírt rétegek helyébe lépnek.</translation>
  </message>
  <message>
   <source>The ground does not vary across the line, and broadside picks are left out. Records have no surface, shear or air waves and no multiples, and their amplitudes are those of level layers: real ones are far harder to pick.</source>
   <translation>A közeg a vonalra merőlegesen nem változik, az oldalirányú beérkezések kimaradnak. A felvételeken nincs felületi, nyíró- és léghullám, sem többszörös, amplitúdóik pedig vízszintes rétegekéi: a valódiakat sokkal nehezebb bejelölni.</translation>
  </message>
  <message>
   <source>Thicknesses at the last geophone, m (the same if empty)</source>
   <translation>Vastagságok az utolsó geofonnál, m (üresen: ugyanazok)</translation>
  </message>
  <message>
   <source>Growth of each velocity with depth, m/s per m</source>
   <translation>A sebességek növekedése a mélységgel, m/s méterenként</translation>
  </message>
  <message>
   <source>Noise of the picks, ms</source>
   <translation>A beérkezések zaja, ms</translation>
  </message>
  <message>
   <source>Seed of the noise</source>
   <translation>A zaj kezdőértéke</translation>
  </message>
  <message>
   <source>Frequency of the records, Hz</source>
   <translation>A felvételek frekvenciája, Hz</translation>
  </message>
  <message>
   <source>Quality factor Q of the ground</source>
   <translation>A közeg Q jósági tényezője</translation>
  </message>
  <message>
   <source>Noise of the records, % of the weakest first arrival</source>
   <translation>A felvételek zaja, a leggyengébb első beérkezés %-ában</translation>
  </message>
  <message>
   <source>Simulated survey</source>
   <translation>Szimulált mérés</translation>
  </message>
  <message>
   <source>Simulated reflection picks</source>
   <translation>Szimulált reflexiós beérkezések</translation>
  </message>
  <message>
   <source>Simulated records</source>
   <translation>Szimulált felvételek</translation>
  </message>
  <message>
   <source>Velocities from the top, m/s</source>
   <translation>Sebességek felülről, m/s</translation>
  </message>
  <message>
   <source>Thicknesses of all but the last layer, m</source>
   <translation>A rétegek vastagsága az utolsó kivételével, m</translation>
  </message>
  <message>
   <source>"{label}" must be numbers with semicolons between them, such as 4; 12.5.</source>
   <translation>"{label}": pontosvesszővel elválasztott számok kellenek, például 4; 12.5.</translation>
  </message>
  <message>
   <source>Give the velocities of 2 to {count} layers.</source>
   <translation>Adja meg 2–{count} réteg sebességét.</translation>
  </message>
  <message>
   <source>Rockhead: seismic refraction</source>
   <translation>Rockhead: szeizmikus refrakció</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Paraméter</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>Jelentés</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>Értékek</translation>
  </message>
  <message>
   <source>Output</source>
   <translation>Kimenet</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Mező</translation>
  </message>
  <message>
   <source>Type</source>
   <translation>Típus</translation>
  </message>
  <message>
   <source>optional</source>
   <translation>elhagyható</translation>
  </message>
  <message>
   <source>required</source>
   <translation>kötelező</translation>
  </message>
  <message>
   <source>The layer for "{parameter}" could not be opened. Check that it exists and is of the right kind.</source>
   <translation>A(z) "{parameter}" rétege nem nyitható meg. Ellenőrizze, hogy létezik-e, és megfelelő típusú-e.</translation>
  </message>
  <message>
   <source>Models</source>
   <translation>Modellek</translation>
  </message>
  <message>
   <source>Assign layers</source>
   <translation>Rétegek hozzárendelése</translation>
  </message>
  <message>
   <source>Finds how many layers each line shows and which one each arrival travelled in, alike for all shots and unmoved by blunders. The depth methods do this themselves; run it to review the layers first.</source>
   <translation>Meghatározza, hány réteget mutat egy-egy vonal, és melyikben haladt az egyes beérkezés, minden forráspontra egységesen és a durva hibáktól függetlenül. A mélységszámító módszerek ezt maguk is elvégzik; akkor futtassa, ha előbb át akarja nézni a rétegeket.</translation>
  </message>
  <message>
   <source>A survey. To overrule a pick, edit its field layer: your choice stands in every later run.</source>
   <translation>Egy mérés. Egy beérkezés felülbírálásához szerkessze a layer mezőjét: választása minden későbbi futásban megmarad.</translation>
  </message>
  <message>
   <source>Picks near a crossover fit either layer. Ground that grows faster with depth may be split into layers that are not there.</source>
   <translation>A töréspont közeli beérkezések mindkét réteghez illenek. A mélységgel gyorsuló közeg nem létező rétegekre bomolhat.</translation>
  </message>
  <message>
   <source>Build survey</source>
   <translation>Mérés felépítése</translation>
  </message>
  <message>
   <source>Joins a table of picks with the positions of its shots and geophones into the survey layer that every method takes. Columns are recognised by their headings, and lines are found from the positions if no column names them.</source>
   <translation>A beérkezések táblázatát a forráspontok és geofonok helyzetével egyesíti abba a mérési rétegbe, amelyet minden módszer használ. Az oszlopokat a fejlécükről ismeri fel, a vonalakat pedig a helyzetekből állapítja meg, ha nincs rájuk oszlop.</translation>
  </message>
  <message>
   <source>Shots and geophones as point layers, or as tables with a name, x, y and elevation; shots may have a burial depth. Picks with a shot, a geophone and a time, or with a column per shot.</source>
   <translation>Forráspontok és geofonok pontrétegként, vagy táblázatként névvel, x, y koordinátával és magassággal; a forrásnak mélysége is lehet. Beérkezések forrásponttal, geofonnal és idővel, vagy forráspontonként egy oszloppal.</translation>
  </message>
  <message>
   <source>The log lists every guess about columns, units and lines. Read it, and look at the map.</source>
   <translation>A napló felsorol minden feltevést az oszlopokról, egységekről és vonalakról. Olvassa el, és nézze meg a térképet.</translation>
  </message>
  <message>
   <source>the shot</source>
   <translation>forráspont</translation>
  </message>
  <message>
   <source>the geophone</source>
   <translation>geofon</translation>
  </message>
  <message>
   <source>the line</source>
   <translation>vonal</translation>
  </message>
  <message>
   <source>the elevation</source>
   <translation>magasság</translation>
  </message>
  <message>
   <source>the shot's depth</source>
   <translation>forrásmélység</translation>
  </message>
  <message>
   <source>the time</source>
   <translation>idő</translation>
  </message>
  <message>
   <source>the error</source>
   <translation>hiba</translation>
  </message>
  <message>
   <source>the layer</source>
   <translation>réteg</translation>
  </message>
  <message>
   <source>{table}: column for {what}</source>
   <translation>{table}: {what} oszlopa</translation>
  </message>
  <message>
   <source>Check survey</source>
   <translation>Mérés ellenőrzése</translation>
  </message>
  <message>
   <source>Tests reciprocal times and parallelism, and finds blunders, air-wave picks, impossible velocities, misplaced shots and wrong units. It corrects late and early triggers and estimates pick errors. Doubtful picks are turned off with a reason, never deleted; turn one on again and it stays on.</source>
   <translation>Vizsgálja a reciprok időket és a párhuzamosságot, megkeresi a durva hibákat, a léghullámra tett jelöléseket, a lehetetlen sebességeket, a rossz helyű forráspontokat és a téves egységeket. Javítja a késői és korai indítást, és becsli a beérkezések hibáját. A kétes beérkezéseket indoklással kikapcsolja, sosem törli; amit visszakapcsol, az bekapcsolva marad.</translation>
  </message>
  <message>
   <source>A survey. A trigger is corrected only where other shots give reciprocal times.</source>
   <translation>Egy mérés. Az indítási időt csak ott javítja, ahol más forráspontok reciprok időt adnak.</translation>
  </message>
  <message>
   <source>It cannot see a delay that all shots share, the trigger of a shot far off the end, or a long run of picks on the wrong phase. Look at the curves too.</source>
   <translation>Nem látja az összes lövésben közös késést, a távoli külső forráspont indítási hibáját, és a rossz fázisra tett hosszú jelöléssort. Nézze meg a görbéket is.</translation>
  </message>
  <message>
   <source>Correct triggers</source>
   <translation>Indítási idők javítása</translation>
  </message>
  <message>
   <source>Fill in the errors of picks that have none</source>
   <translation>A hiányzó hibák kitöltése</translation>
  </message>
  <message>
   <source>Checked survey</source>
   <translation>Ellenőrzött mérés</translation>
  </message>
  <message>
   <source>Checked shots</source>
   <translation>Ellenőrzött forráspontok</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Jelentés</translation>
  </message>
  <message>
   <source>Export picks</source>
   <translation>Beérkezések exportálása</translation>
  </message>
  <message>
   <source>Writes a survey for pyGIMLi (.sgt), for SeisImager (.vs), or as a table (.csv). Profiles go into a file per line, named after it.</source>
   <translation>Kiírja a mérést pyGIMLi (.sgt) vagy SeisImager (.vs) számára, illetve táblázatként (.csv). A szelvények vonalanként külön, a vonalról elnevezett fájlba kerülnek.</translation>
  </message>
  <message>
   <source>A survey. For a two-dimensional inversion in pyGIMLi, choose distances along the line.</source>
   <translation>Egy mérés. Kétdimenziós pyGIMLi-inverzióhoz válassza a vonal menti távolságokat.</translation>
  </message>
  <message>
   <source>Only the table keeps every field and every pick. A .vs file has no elevations or errors.</source>
   <translation>Csak a táblázat őriz meg minden mezőt és beérkezést. A .vs fájlban nincs magasság és hiba.</translation>
  </message>
  <message>
   <source>By the file's ending</source>
   <translation>A fájl kiterjesztése szerint</translation>
  </message>
  <message>
   <source>Write distances along the line, not map coordinates</source>
   <translation>Vonal menti távolságok írása térképi koordináták helyett</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>Formátum</translation>
  </message>
  <message>
   <source>Add trigger and static corrections</source>
   <translation>Az indítási és statikus korrekciók hozzáadása</translation>
  </message>
  <message>
   <source>Keep picks that are off in .sgt, marked invalid</source>
   <translation>A kikapcsolt beérkezések megtartása az .sgt-ben, érvénytelenként</translation>
  </message>
  <message>
   <source>Import picks</source>
   <translation>Beérkezések importálása</translation>
  </message>
  <message>
   <source>Reads picks from pyGIMLi, SeisImager, ReflexW, Gremix, PyRefra and rayinvr files, SHOT/TRACE lists, text tables and spreadsheets, and makes the survey layer that every method takes.</source>
   <translation>Beérkezéseket olvas pyGIMLi-, SeisImager-, ReflexW-, Gremix-, PyRefra- és rayinvr-fájlokból, SHOT/TRACE listákból, szöveges táblázatokból és munkafüzetekből, és elkészíti a minden módszer által használt mérési réteget.</translation>
  </message>
  <message>
   <source>One or more files. To put a profile on the map, add tables of its stations (distance or name, x, y, elevation), a line drawn in the direction of growing distance, or a few points with their distances.</source>
   <translation>Egy vagy több fájl. A szelvény térképre helyezéséhez adja meg az állomásai táblázatát (távolság vagy név, x, y, magasság), egy a növekvő távolság irányában rajzolt vonalat, vagy néhány pontot a távolságukkal.</translation>
  </message>
  <message>
   <source>Files of picks</source>
   <translation>Beérkezésfájlok</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Állomások</translation>
  </message>
  <message>
   <source>Distance at the start of the drawn line, m</source>
   <translation>Távolság a rajzolt vonal kezdetén, m</translation>
  </message>
  <message>
   <source>Line name, which joins all files into one line</source>
   <translation>Vonalnév, amely minden fájlt egy vonallá egyesít</translation>
  </message>
  <message>
   <source>Columns in order, such as: shot_x, geophone_x, time_ms</source>
   <translation>Oszlopok sorrendben, például: shot_x, geophone_x, time_ms</translation>
  </message>
  <message>
   <source>Pick first breaks</source>
   <translation>Első beérkezések bejelölése</translation>
  </message>
  <message>
   <source>Picks the first arrival on every trace of SEG-2, SEG-Y or SU records, with an error each, using neighbouring traces, neighbouring shots and reciprocity. A trace that cannot be picked is set aside.</source>
   <translation>SEG-2, SEG-Y vagy SU felvételek minden csatornáján bejelöli az első beérkezést, hibával együtt, a szomszédos csatornák, a szomszédos lövések és a reciprocitás alapján. A be nem jelölhető csatornát félreteszi.</translation>
  </message>
  <message>
   <source>All the records of a line together. Headers are often wrong: tables of shots (with the field record, the file's stem) and of geophones (with the field channel) overrule their positions.</source>
   <translation>Egy vonal összes felvétele együtt. A fejlécek gyakran hibásak: a forráspontok (record mező: a fájlnév kiterjesztés nélkül) és a geofonok (channel mező) táblázatai felülírják a helyzeteket.</translation>
  </message>
  <message>
   <source>A faint first swing can be missed for a stronger one behind it. Look at the picks in the Rockhead panel; if all sit on the wrong swing, set the first motion.</source>
   <translation>A gyenge első kitérés helyett a mögötte lévő erősebbet találhatja meg. Nézze meg a jelöléseket a Rockhead-panelen; ha mind rossz kitérésen ül, állítsa be az első kitérés irányát.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatikus</translation>
  </message>
  <message>
   <source>Positive</source>
   <translation>Pozitív</translation>
  </message>
  <message>
   <source>Negative</source>
   <translation>Negatív</translation>
  </message>
  <message>
   <source>Records</source>
   <translation>Felvételek</translation>
  </message>
  <message>
   <source>Time of the first sample after the shot, ms</source>
   <translation>Az első minta ideje a lövés után, ms</translation>
  </message>
  <message>
   <source>First motion</source>
   <translation>Első kitérés</translation>
  </message>
  <message>
   <source>Trace: a drawn line, or points</source>
   <translation>Nyomvonal: rajzolt vonal vagy pontok</translation>
  </message>
  <message>
   <source>DEM, for stations without an elevation</source>
   <translation>Domborzatmodell a magasság nélküli állomásokhoz</translation>
  </message>
  <message>
   <source>Milliseconds</source>
   <translation>Ezredmásodperc</translation>
  </message>
  <message>
   <source>Seconds</source>
   <translation>Másodperc</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>USA földmérési láb</translation>
  </message>
  <message>
   <source>Unit of times</source>
   <translation>Az idők egysége</translation>
  </message>
  <message>
   <source>Microseconds</source>
   <translation>Mikroszekundum</translation>
  </message>
  <message>
   <source>Unit of errors</source>
   <translation>A hibák egysége</translation>
  </message>
  <message>
   <source>Fractions of the time</source>
   <translation>Az idő hányada</translation>
  </message>
  <message>
   <source>Ignore</source>
   <translation>Mellőzés</translation>
  </message>
  <message>
   <source>Unit of distances and local coordinates</source>
   <translation>A távolságok és helyi koordináták egysége</translation>
  </message>
  <message>
   <source>Unit of elevations and shot depths</source>
   <translation>A magasságok és forrásmélységek egysége</translation>
  </message>
  <message>
   <source>Take all elevations from the DEM</source>
   <translation>Minden magasság a domborzatmodellből</translation>
  </message>
  <message>
   <source>Distances were taped along the slope</source>
   <translation>A távolságokat szalaggal, a lejtő mentén mérték</translation>
  </message>
  <message>
   <source>Code page of files that are not Unicode, such as cp1250</source>
   <translation>A nem Unicode fájlok kódlapja, például cp1250</translation>
  </message>
  <message>
   <source>Static corrections</source>
   <translation>Statikus korrekciók</translation>
  </message>
  <message>
   <source>Lifts buried shots to the ground, and can replace the top layer by the one below it and move all stations to a datum. The correction goes into static_ms and replaces any earlier one, so it is never applied twice. Picks that would not arrive first in the corrected ground are set aside.</source>
   <translation>Az eltemetett forrásokat a felszínre emeli, a felső réteget az alatta lévővel helyettesítheti, és minden állomást vonatkozási szintre vihet. A korrekció a static_ms mezőbe kerül a korábbi helyére, így sosem érvényesül kétszer. Félreteszi azokat a beérkezéseket, amelyek a korrigált közegben nem lennének elsők.</translation>
  </message>
  <message>
   <source>A survey that shows a refractor. A pick at a geophone beside a shot hole serves as its uphole time.</source>
   <translation>Refraktort mutató mérés. A robbantólyuk melletti geofon beérkezése szolgál felidőként.</translation>
  </message>
  <message>
   <source>The depth methods allow for elevation and shot depth by themselves, and more exactly: correct only to compare or export curves. Any error in the velocities goes into every time. A datum far from the ground, or steep ground, makes it worse.</source>
   <translation>A mélységszámító módszerek maguk is, és pontosabban veszik figyelembe a magasságot és a forrásmélységet: csak görbék összevetéséhez vagy exportjához korrigáljon. A sebességek minden hibája minden időbe bekerül. A felszíntől távoli vonatkozási szint vagy a meredek terep ezt súlyosbítja.</translation>
  </message>
  <message>
   <source>Elevation of the datum, m (none if empty)</source>
   <translation>A vonatkozási szint magassága, m (üresen: nincs)</translation>
  </message>
  <message>
   <source>Replace the top layer by layer 2</source>
   <translation>A felső réteg helyettesítése a 2. réteggel</translation>
  </message>
  <message>
   <source>Use uphole times</source>
   <translation>Felidők használata</translation>
  </message>
  <message>
   <source>Only remove earlier corrections</source>
   <translation>Csak a korábbi korrekciók eltávolítása</translation>
  </message>
  <message>
   <source>Corrections by station</source>
   <translation>Korrekciók állomásonként</translation>
  </message>
  <message>
   <source>Line {line}</source>
   <translation>{line} vonal</translation>
  </message>
  <message>
   <source>Nothing else was found.</source>
   <translation>Más hiba nem található.</translation>
  </message>
  <message>
   <source>Set aside</source>
   <translation>Félretéve</translation>
  </message>
  <message>
   <source>Pick error, ms</source>
   <translation>Beérkezés hibája, ms</translation>
  </message>
  <message>
   <source>Reciprocal pairs</source>
   <translation>Reciprok párok</translation>
  </message>
  <message>
   <source>Reciprocal difference, ms</source>
   <translation>Reciprok eltérés, ms</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Vonal</translation>
  </message>
  <message>
   <source>Correction, ms</source>
   <translation>Korrekció, ms</translation>
  </message>
  <message>
   <source>Shots to look at</source>
   <translation>Átnézendő forráspontok</translation>
  </message>
  <message>
   <source>Shot</source>
   <translation>Forráspont</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>Ok</translation>
  </message>
  <message>
   <source>Geophone</source>
   <translation>Geofon</translation>
  </message>
  <message>
   <source>Time, ms</source>
   <translation>Idő, ms</translation>
  </message>
  <message>
   <source>{names} and {count} more</source>
   <translation>{names} és még {count}</translation>
  </message>
  <message>
   <source>Offset ({unit})</source>
   <translation>Észlelési távolság ({unit})</translation>
  </message>
  <message>
   <source>Refractor {number}</source>
   <translation>{number}. refraktor</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Felszín</translation>
  </message>
  <message>
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <source>Lead (ms)</source>
   <translation>Időelőny (ms)</translation>
  </message>
  <message>
   <source>Layer {layer}</source>
   <translation>{layer}. réteg</translation>
  </message>
  <message>
   <source>Fold</source>
   <translation>Fedésszám</translation>
  </message>
  <message>
   <source>Direct wave</source>
   <translation>Direkt hullám</translation>
  </message>
  <message>
   <source>Head wave, layer {layer}</source>
   <translation>Refraktált hullám, {layer}. réteg</translation>
  </message>
  <message>
   <source>Reflection, base of layer {layer}</source>
   <translation>Reflexió, {layer}. réteg alja</translation>
  </message>
  <message>
   <source>Amplitude (dB)</source>
   <translation>Amplitúdó (dB)</translation>
  </message>
  <message>
   <source>simulated</source>
   <translation>szimulált</translation>
  </message>
  <message>
   <source>Velocity analysis</source>
   <translation>Sebességanalízis</translation>
  </message>
  <message>
   <source>Time-depths</source>
   <translation>Időmélységek</translation>
  </message>
  <message>
   <source>From the layers</source>
   <translation>A rétegekből</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>Használt</translation>
  </message>
  <message>
   <source>Roughness (ms)</source>
   <translation>Egyenetlenség (ms)</translation>
  </message>
  <message>
   <source>Optimum XY</source>
   <translation>Optimális XY</translation>
  </message>
  <message>
   <source>The picks do not fix XY</source>
   <translation>A beérkezések nem határozzák meg az XY-t</translation>
  </message>
  <message>
   <source>{quantity} (ms), each raised by {step:.2g}</source>
   <translation>{quantity} (ms), görbénkénti eltolás: {step:.2g}</translation>
  </message>
  <message>
   <source>Forward</source>
   <translation>Odairány</translation>
  </message>
  <message>
   <source>Reverse</source>
   <translation>Visszairány</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modell</translation>
  </message>
  <message>
   <source>Reflector {number}</source>
   <translation>{number}. reflektor</translation>
  </message>
  <message>
   <source>With a slow layer</source>
   <translation>Lassú réteggel</translation>
  </message>
  <message>
   <source>With a hidden layer</source>
   <translation>Rejtett réteggel</translation>
  </message>
  <message>
   <source>As interpreted</source>
   <translation>A kiértékelés szerint</translation>
  </message>
  <message>
   <source>Tied to boreholes</source>
   <translation>Fúrásokhoz kötve</translation>
  </message>
  <message>
   <source>Borehole</source>
   <translation>Fúrás</translation>
  </message>
  <message>
   <source>These lines have results but are not in the survey, and are left out: {lines}.</source>
   <translation>Ezeknek a vonalaknak van eredménye, de nincsenek a mérésben, ezért kimaradnak: {lines}.</translation>
  </message>
  <message>
   <source>The results for line {line} do not lie on it. Choose the survey that they were made from.</source>
   <translation>A(z) {line} vonal eredményei nem a vonalon vannak. Válassza azt a mérést, amelyből készültek.</translation>
  </message>
  <message>
   <source>Line {line} has depths from several methods ({methods}). Filter the points to one of them.</source>
   <translation>A(z) {line} vonalon több módszerből is van mélység ({methods}). Szűrje a pontokat az egyikre.</translation>
  </message>
  <message>
   <source>No depths for this line</source>
   <translation>Ezen a vonalon nincs mélység</translation>
  </message>
  <message>
   <source>± {count} standard errors</source>
   <translation>± {count} standard hiba</translation>
  </message>
  <message>
   <source>Refractor</source>
   <translation>Refraktor</translation>
  </message>
  <message>
   <source>Vertical exaggeration {factor:g}×</source>
   <translation>Függőleges torzítás {factor:g}×</translation>
  </message>
  <message>
   <source>Depth on a crossing line</source>
   <translation>Mélység a keresztező vonalon</translation>
  </message>
  <message>
   <source>{name} ({distance} {unit} off)</source>
   <translation>{name} ({distance} {unit} oldalra)</translation>
  </message>
  <message>
   <source>Tomogram (blank where no ray passes)</source>
   <translation>Tomogram (üres, ahol nem halad sugár)</translation>
  </message>
  <message>
   <source>First arrivals ({count} of {total} shots)</source>
   <translation>Első beérkezések ({count} / {total} forráspont)</translation>
  </message>
  <message>
   <source>First arrivals</source>
   <translation>Első beérkezések</translation>
  </message>
  <message>
   <source>Depth section</source>
   <translation>Mélységszelvény</translation>
  </message>
  <message>
   <source>These sections are drawn with less exaggeration, to fit the page: {lines}.</source>
   <translation>Ezek a szelvények kisebb torzítással készültek, hogy elférjenek a lapon: {lines}.</translation>
  </message>
  <message>
   <source>Picks, layer {layer}</source>
   <translation>Beérkezés, {layer}. réteg</translation>
  </message>
  <message>
   <source>Shot beyond the edge</source>
   <translation>Forráspont a szélen túl</translation>
  </message>
  <message>
   <source>No tomogram for this line</source>
   <translation>Ezen a vonalon nincs tomogram</translation>
  </message>
  <message>
   <source>Distance along the line ({unit})</source>
   <translation>Távolság a vonal mentén ({unit})</translation>
  </message>
  <message>
   <source>Elevation ({unit})</source>
   <translation>Magasság ({unit})</translation>
  </message>
  <message>
   <source>Depth ({unit})</source>
   <translation>Mélység ({unit})</translation>
  </message>
  <message>
   <source>Velocity ({unit})</source>
   <translation>Sebesség ({unit})</translation>
  </message>
  <message>
   <source>Time (ms)</source>
   <translation>Idő (ms)</translation>
  </message>
  <message>
   <source>Alone</source>
   <translation>Egyedül</translation>
  </message>
  <message>
   <source>Show only this shot's curve</source>
   <translation>Csak ennek a forráspontnak a görbéje</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Rétegek</translation>
  </message>
  <message>
   <source>Selected picks</source>
   <translation>Kijelölt beérkezések</translation>
  </message>
  <message>
   <source>Set them aside</source>
   <translation>Félretesz</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Használ</translation>
  </message>
  <message>
   <source>Move a pick</source>
   <translation>Beérkezés áthelyezése</translation>
  </message>
  <message>
   <source>Restore the time</source>
   <translation>Idő visszaállítása</translation>
  </message>
  <message>
   <source>The layer lacks the fields {fields}. Run Check survey, and edit its output.</source>
   <translation>A rétegből hiányoznak ezek a mezők: {fields}. Futtassa a Mérés ellenőrzését, és annak kimenetét szerkessze.</translation>
  </message>
  <message>
   <source>The layer cannot be edited. Save it as a GeoPackage, and edit that.</source>
   <translation>A réteg nem szerkeszthető. Mentse GeoPackage-ként, és azt szerkessze.</translation>
  </message>
  <message>
   <source>Let the method choose the layer</source>
   <translation>A réteget a módszer válassza</translation>
  </message>
  <message>
   <source>Leave out of every method</source>
   <translation>Kihagyás minden módszerből</translation>
  </message>
  <message>
   <source>Use again, whatever a check found</source>
   <translation>Újbóli használat, az ellenőrzéstől függetlenül</translation>
  </message>
  <message>
   <source>Return to the original pick</source>
   <translation>Vissza az eredeti jelöléshez</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Visszavonás</translation>
  </message>
  <message>
   <source>Redo</source>
   <translation>Újra</translation>
  </message>
  <message>
   <source>Find the records…</source>
   <translation>Felvételek keresése…</translation>
  </message>
  <message>
   <source>Gain</source>
   <translation>Erősítés</translation>
  </message>
  <message>
   <source>Low cut</source>
   <translation>Alulvágó</translation>
  </message>
  <message>
   <source>High cut</source>
   <translation>Felülvágó</translation>
  </message>
  <message>
   <source>Click a trace to move its pick; right-click to restore it.</source>
   <translation>Kattintson egy csatornára a jelölés áthelyezéséhez; jobb gombbal visszaállítható.</translation>
  </message>
  <message>
   <source>The record {record} was not found. Choose its folder.</source>
   <translation>A(z) {record} felvétel nem található. Válassza ki a mappáját.</translation>
  </message>
  <message>
   <source>Off</source>
   <translation>Ki</translation>
  </message>
  <message>
   <source>Channel</source>
   <translation>Csatorna</translation>
  </message>
  <message>
   <source>from tables of shots, geophones and picks</source>
   <translation>forráspontok, geofonok és beérkezések táblázataiból</translation>
  </message>
  <message>
   <source>from another program's file</source>
   <translation>másik program fájljából</translation>
  </message>
  <message>
   <source>from the seismograph's records</source>
   <translation>a szeizmográf felvételein</translation>
  </message>
  <message>
   <source>This project has no survey layer yet. Make one first:</source>
   <translation>Ebben a projektben még nincs mérési réteg. Először készítsen egyet:</translation>
  </message>
  <message>
   <source>Interpreting… Drag over picks to select them, then press 1, 2, 3 or X.</source>
   <translation>Kiértékelés… Húzással jelölje ki a beérkezéseket, majd nyomja meg az 1, 2, 3 vagy X billentyűt.</translation>
  </message>
  <message>
   <source>Refractors are changes in velocity, and need not be the boundaries of materials: the water table is often one. Between the lines the map is interpolated. Standard errors do not include hidden or slow layers. Confirm critical depths by drilling.</source>
   <translation>A refraktorok sebességváltozások, nem feltétlenül anyaghatárok: gyakran ilyen a talajvízszint is. A vonalak között a térkép interpolált. A standard hibák nem tartalmazzák a rejtett vagy lassú rétegeket. A kritikus mélységeket fúrással ellenőrizze.</translation>
  </message>
  <message>
   <source>Gradient: soil that grows only slightly faster with depth passes for uniform soil. The refractor below it would lie deeper than shown, by about 8% if the soil gains a fifth in velocity from top to base.</source>
   <translation>Gradiens: a mélységgel csak kissé gyorsuló talaj homogénnek látszik. Az alatta lévő refraktor a jelzettnél mélyebben lenne, kb. 8%-kal, ha a talaj sebessége a tetejétől az aljáig ötödével nő.</translation>
  </message>
  <message>
   <source>Limits of this survey</source>
   <translation>A mérés korlátai</translation>
  </message>
  <message>
   <source>Hidden layer: one that is too thin to arrive first could put the deepest refractor up to {hidden} {unit} deeper than shown.</source>
   <translation>Rejtett réteg: egy első beérkezést nem adó vékony réteg miatt a legmélyebb refraktor a jelzettnél akár {hidden} {unit} értékkel mélyebben lehet.</translation>
  </message>
  <message>
   <source>Slow layer: one that is {slower:.0f}% slower than the ground around it sends no first arrival. The deepest refractor would be shown too deep by {slow}% of that layer's thickness.</source>
   <translation>Lassú réteg: a környezeténél {slower:.0f}%-kal lassabb réteg nem ad első beérkezést. A legmélyebb refraktor e réteg vastagságának {slow}%-ával túl mélyen jelenne meg.</translation>
  </message>
  <message>
   <source>Depth reached: the longest offsets are {offsets} {unit}. A further layer, {faster:.0f}% faster than the deepest, would go unseen below {reached} {unit}.</source>
   <translation>Elért mélység: a legnagyobb észlelési távolság {offsets} {unit}. Egy további, a legmélyebbnél {faster:.0f}%-kal gyorsabb réteg {reached} {unit} alatt nem látszana.</translation>
  </message>
  <message>
   <source>The top layer's velocity, {velocity} {unit}, was given and not measured on these lines: {lines}.</source>
   <translation>A felső réteg sebessége ({velocity} {unit}) megadott, nem mért érték ezeken a vonalakon: {lines}.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer on these lines: {lines}. Its velocity, {velocity} {unit}, is an estimate, and depths change with it.</source>
   <translation>Túl kevés direkt beérkezés méri a felső réteget ezeken a vonalakon: {lines}. Sebessége ({velocity} {unit}) becslés, és a mélységek vele együtt változnak.</translation>
  </message>
  <message>
   <source>Depths on these lines were tied to boreholes: {lines}.</source>
   <translation>Ezeken a vonalakon a mélységek fúrásokhoz vannak kötve: {lines}.</translation>
  </message>
  <message>
   <source>all</source>
   <translation>mind</translation>
  </message>
  <message>
   <source>No depths were found on these lines: {lines}.</source>
   <translation>Ezeken a vonalakon nem adódott mélység: {lines}.</translation>
  </message>
  <message>
   <source>The misfit is over {percent:.0f}% of the usual time on these lines, and their depths less sure: {lines}.</source>
   <translation>Ezeken a vonalakon az eltérés meghaladja a jellemző idő {percent:.0f}%-át, és a mélységek bizonytalanabbak: {lines}.</translation>
  </message>
  <message>
   <source>Borehole, with drilled depth</source>
   <translation>Fúrás, a fúrt mélységgel</translation>
  </message>
  <message>
   <source>Shot ({count} more lie off the map)</source>
   <translation>Forráspont (még {count} a térképen kívül)</translation>
  </message>
  <message>
   <source>Line, in the direction of its section</source>
   <translation>Vonal, a szelvénye irányában</translation>
  </message>
  <message>
   <source>Contour, every {interval:g} {unit}</source>
   <translation>Szintvonal, köz: {interval:g} {unit}</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>Koordináták</translation>
  </message>
  <message>
   <source>At 1:{scale:.0f} the site does not fit the page. Leave the scale empty, or choose larger paper.</source>
   <translation>1:{scale:.0f} méretarányban a terület nem fér a lapra. Hagyja üresen a méretarányt, vagy válasszon nagyobb papírt.</translation>
  </message>
  <message>
   <source>N</source>
   <translation>É</translation>
  </message>
  <message>
   <source>Site map</source>
   <translation>Helyszínrajz</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>Összefoglaló</translation>
  </message>
  <message>
   <source>Lines: {lines} ({length:,.0f} {unit}). Shots: {shots}. Geophones: {geophones}. Picks: {picks:,}.</source>
   <translation>Vonalak: {lines} ({length:.0f} {unit}). Forráspontok: {shots}. Geofonok: {geophones}. Beérkezések: {picks}.</translation>
  </message>
  <message>
   <source>Refractor 1 is the base of the top layer. Depths are vertical, below the ground.</source>
   <translation>Az 1. refraktor a felső réteg alja. A mélységek függőlegesek, a felszíntől mérve.</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Medián</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Standard hiba</translation>
  </message>
  <message>
   <source>Velocity above</source>
   <translation>Sebesség felette</translation>
  </message>
  <message>
   <source>Velocity below</source>
   <translation>Sebesség alatta</translation>
  </message>
  <message>
   <source>Refractors</source>
   <translation>Refraktorok</translation>
  </message>
  <message>
   <source>Picks used</source>
   <translation>Használt beérkezés</translation>
  </message>
  <message>
   <source>RMS misfit</source>
   <translation>RMS-eltérés</translation>
  </message>
  <message>
   <source>Deepest refractor</source>
   <translation>Legmélyebb refraktor</translation>
  </message>
  <message>
   <source>The RMS misfit of the whole survey is {misfit:.2f} ms.</source>
   <translation>A teljes mérés RMS-eltérése {misfit:.2f} ms.</translation>
  </message>
  <message>
   <source>Mis-ties</source>
   <translation>Keresztezési hibák</translation>
  </message>
  <message>
   <source>No two lines cross on a refractor, so none checks another's depths.</source>
   <translation>Nincs két, egy refraktoron kereszteződő vonal, így egyik sem ellenőrzi a másik mélységeit.</translation>
  </message>
  <message>
   <source>Mis-tie</source>
   <translation>Keresztezési hiba</translation>
  </message>
  <message>
   <source>Where lines cross, their depths differ by {rms:.2f} {unit} (RMS of {count}), and by {most:.2f} at most.</source>
   <translation>A keresztezésekben a mélységek eltérése {rms:.2f} {unit} ({count} érték RMS-e), legfeljebb {most:.2f}.</translation>
  </message>
  <message>
   <source>These are the depths before the lines were tied; the sections show them after.</source>
   <translation>Ezek a vonalak összekötése előtti mélységek; a szelvények az utána lévőket mutatják.</translation>
  </message>
  <message>
   <source>The {count} largest are listed.</source>
   <translation>A legnagyobbak szerepelnek ({count} db).</translation>
  </message>
  <message>
   <source>True dip / direction</source>
   <translation>Valódi dőlés / irány</translation>
  </message>
  <message>
   <source>Nearest line</source>
   <translation>Legközelebbi vonal</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Távolság</translation>
  </message>
  <message>
   <source>Drilled</source>
   <translation>Fúrt</translation>
  </message>
  <message>
   <source>On that line</source>
   <translation>Azon a vonalon</translation>
  </message>
  <message>
   <source>On the map</source>
   <translation>A térképen</translation>
  </message>
  <message>
   <source>Depths on the lines are those before any tie. A map that was tied to a borehole agrees with it by design.</source>
   <translation>A vonalak mélységei minden kötés előttiek. A fúráshoz kötött térkép eleve egyezik vele.</translation>
  </message>
  <message>
   <source>{page} of {pages}</source>
   <translation>{page} / {pages}</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>Projekt</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Lap</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Dátum</translation>
  </message>
  <message>
   <source>Page</source>
   <translation>Oldal</translation>
  </message>
  <message>
   <source>By the user</source>
   <translation>A felhasználó által</translation>
  </message>
  <message>
   <source>Picks set aside: {count:,} of {total:,}.</source>
   <translation>Félretett beérkezések: {count} / {total}.</translation>
  </message>
  <message>
   <source>Picks from shots beside their line, left out of the sheets and the misfit: {count:,}.</source>
   <translation>A vonal melletti forráspontok beérkezései, amelyek kimaradnak a lapokról és az eltérésből: {count}.</translation>
  </message>
  <message>
   <source>Correction</source>
   <translation>Korrekció</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Mérték</translation>
  </message>
  <message>
   <source>Picks set aside and corrections</source>
   <translation>Félretett beérkezések és korrekciók</translation>
  </message>
  <message>
   <source>No time was corrected.</source>
   <translation>Egyetlen idő sem lett korrigálva.</translation>
  </message>
  <message>
   <source>Trigger time</source>
   <translation>Indítási idő</translation>
  </message>
  <message>
   <source>Static correction</source>
   <translation>Statikus korrekció</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Vonatkozási szint</translation>
  </message>
  <message>
   <source>Buried shots</source>
   <translation>Eltemetett források</translation>
  </message>
  <message>
   <source>Moved by the user</source>
   <translation>A felhasználó áthelyezte</translation>
  </message>
  <message>
   <source>Layer chosen by the user</source>
   <translation>A felhasználó választotta réteg</translation>
  </message>
  <message>
   <source>{count} shots</source>
   <translation>{count} forráspont</translation>
  </message>
  <message>
   <source>Defaults</source>
   <translation>Alapértékek</translation>
  </message>
  <message>
   <source>Report made with Rockhead {version}, from the first arrivals of refracted waves.</source>
   <translation>A jelentés a Rockhead {version} programmal készült, refraktált hullámok első beérkezéseiből.</translation>
  </message>
  <message>
   <source>Method and settings</source>
   <translation>Módszer és beállítások</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Beállítások</translation>
  </message>
  <message>
   <source>Step</source>
   <translation>Lépcső</translation>
  </message>
  <message>
   <source>Contact</source>
   <translation>Kőzethatár</translation>
  </message>
  <message>
   <source>Slow zone</source>
   <translation>Lassú zóna</translation>
  </message>
  <message>
   <source>Fast body</source>
   <translation>Gyors ható</translation>
  </message>
  <message>
   <source>Slow body</source>
   <translation>Lassú ható</translation>
  </message>
  <message>
   <source>Agrees</source>
   <translation>Egyezik</translation>
  </message>
  <message>
   <source>Differs</source>
   <translation>Eltér</translation>
  </message>
  <message>
   <source>Shot to geophone</source>
   <translation>Forrásponttól geofonig</translation>
  </message>
  <message>
   <source>Strike and dip</source>
   <translation>Csapás és dőlés</translation>
  </message>
  <message>
   <source>Level within its error</source>
   <translation>Hibán belül vízszintes</translation>
  </message>
  <message>
   <source>Elevation</source>
   <translation>Magasság</translation>
  </message>
  <message>
   <source>Contour</source>
   <translation>Szintvonal</translation>
  </message>
  <message>
   <source>Index contour</source>
   <translation>Főszintvonal</translation>
  </message>
  <message>
   <source>Marginal</source>
   <translation>Határeset</translation>
  </message>
  <message>
   <source>Unrippable</source>
   <translation>Nem szaggatható</translation>
  </message>
  <message>
   <source>Below the refractor</source>
   <translation>A refraktor alatt</translation>
  </message>
  <message>
   <source>Rippable</source>
   <translation>Szaggatható</translation>
  </message>
  <message>
   <source>No unrippable ground seen</source>
   <translation>Nem látszik nem szaggatható kőzet</translation>
  </message>
  <message>
   <source>{percent}% of the area has data</source>
   <translation>A terület {percent}%-án van adat</translation>
  </message>
  <message>
   <source>The positions are in degrees; results are in {crs}.</source>
   <translation>A helyzetek fokban vannak; az eredmények vetülete: {crs}.</translation>
  </message>
  <message>
   <source>The raster {file} could not be written. Check that the disk has room, or save it as .tif.</source>
   <translation>A(z) {file} raszter nem írható ki. Ellenőrizze, van-e hely a lemezen, vagy mentse .tif-ként.</translation>
  </message>
  <message>
   <source>The layer {layer} is empty. Choose another, or check its filter and its selection.</source>
   <translation>A(z) {layer} réteg üres. Válasszon másikat, vagy ellenőrizze a szűrőjét és a kijelölését.</translation>
  </message>
  <message>
   <source>The layer {layer} needs {kind} geometry. Choose the layer that the help asks for.</source>
   <translation>A(z) {layer} rétegnek {kind} geometria kell. Válassza a súgóban kért réteget.</translation>
  </message>
  <message>
   <source>The layer {layer} has lost its elevations. Save it again with the Z dimension included.</source>
   <translation>A(z) {layer} réteg elvesztette a magasságait. Mentse újra a Z dimenzióval együtt.</translation>
  </message>
  <message>
   <source>The layer {layer} has {count:,} features, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>A(z) {layer} rétegnek {count} eleme van, a korlát {limit}. Jelöljön ki vagy szűrjön le egy részt.</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} has no geometry. Delete it or filter it out.</source>
   <translation>A(z) {layer} réteg {id} azonosítójú elemének nincs geometriája. Törölje vagy szűrje ki.</translation>
  </message>
  <message>
   <source>rows</source>
   <translation>sor</translation>
  </message>
  <message>
   <source>Feature {id} of the layer {layer} is in pieces. Join them into one line.</source>
   <translation>A(z) {layer} réteg {id} azonosítójú eleme darabokból áll. Egyesítse őket egy vonallá.</translation>
  </message>
  <message>
   <source>The features could not be stored. Check that the disk has room. {detail}</source>
   <translation>Az elemek nem menthetők. Ellenőrizze, van-e hely a lemezen. {detail}</translation>
  </message>
  <message>
   <source>End the file's name with .sgt, .vs or .csv, or choose the format.</source>
   <translation>A fájlnév végződése legyen .sgt, .vs vagy .csv, vagy válassza ki a formátumot.</translation>
  </message>
  <message>
   <source>The coordinates of this CRS are not true metres. For another program, export profiles.</source>
   <translation>Ennek a vetületnek a koordinátái nem valódi méterek. Másik programhoz szelvényeket exportáljon.</translation>
  </message>
  <message>
   <source>The survey has no picks. Check the layer's filter and selection.</source>
   <translation>A mérésben nincs beérkezés. Ellenőrizze a réteg szűrőjét és kijelölését.</translation>
  </message>
  <message>
   <source>{count} picks were written to {files}.</source>
   <translation>{count} beérkezés kiírva ide: {files}.</translation>
  </message>
  <message>
   <source>{count} picks were left out: they have no time, are turned off, or lie broadside to their line.</source>
   <translation>{count} beérkezés kimaradt: nincs idejük, ki vannak kapcsolva, vagy a vonalukhoz képest oldalirányúak.</translation>
  </message>
  <message>
   <source>The times include their trigger and static corrections.</source>
   <translation>Az idők tartalmazzák az indítási és statikus korrekciókat.</translation>
  </message>
  <message>
   <source>A .vs file holds no elevations or shot depths. Enter them in SeisImager.</source>
   <translation>A .vs fájl nem tartalmaz magasságot és forrásmélységet. Ezeket a SeisImagerben adja meg.</translation>
  </message>
  <message>
   <source>files</source>
   <translation>fájl</translation>
  </message>
  <message>
   <source>The input</source>
   <translation>A bemenet</translation>
  </message>
  <message>
   <source>No file was given. Choose one or more files of picks.</source>
   <translation>Nincs megadva fájl. Válasszon egy vagy több beérkezésfájlt.</translation>
  </message>
  <message>
   <source>picks</source>
   <translation>beérkezés</translation>
  </message>
  <message>
   <source>Lines found from the positions: {lines}. To group them otherwise, add a line column.</source>
   <translation>A helyzetekből talált vonalak: {lines}. Más csoportosításhoz vegyen fel line oszlopot.</translation>
  </message>
  <message>
   <source>{count} picks repeat a pair of shot and geophone. All were kept.</source>
   <translation>{count} beérkezés ismétel egy forráspont–geofon párt. Mind megmaradt.</translation>
  </message>
  <message>
   <source>{file}: {count} picks ({form}).</source>
   <translation>{file}: {count} beérkezés ({form}).</translation>
  </message>
  <message>
   <source>The picks already have map positions, so nothing was placed or reduced for slope.</source>
   <translation>A beérkezéseknek már van térképi helyzete, ezért nem történt elhelyezés vagy lejtőredukció.</translation>
  </message>
  <message>
   <source>The profile has no map position and lies along the x axis. To place it, give stations or a trace.</source>
   <translation>A szelvénynek nincs térképi helyzete, az x tengelyen fekszik. Elhelyezéséhez adjon meg állomásokat vagy nyomvonalat.</translation>
  </message>
  <message>
   <source>The coordinates look like degrees. Choose their CRS, such as EPSG:4326.</source>
   <translation>A koordináták foknak látszanak. Válassza ki a vetületüket, például EPSG:4326.</translation>
  </message>
  <message>
   <source>it starts with neither SHOT nor TRACE. Correct it.</source>
   <translation>sem SHOT, sem TRACE szóval nem kezdődik. Javítsa ki.</translation>
  </message>
  <message>
   <source>{file}: {count} later arrivals were skipped; the earliest at each geophone was kept.</source>
   <translation>{file}: {count} későbbi beérkezés kimaradt; geofononként a legkorábbi maradt meg.</translation>
  </message>
  <message>
   <source>the counts of shots and picks do not match the rows. The file is cut short, or a count is wrong.</source>
   <translation>a forráspontok és beérkezések száma nem egyezik a sorokkal. A fájl csonka, vagy egy darabszám hibás.</translation>
  </message>
  <message>
   <source>Nothing places line {lines} on the map. Give its stations or its trace the line's name, in a line column or in the file's name, or import it on its own.</source>
   <translation>Semmi sem helyezi térképre ezt a vonalat: {lines}. Adja az állomásainak vagy a nyomvonalának a vonal nevét egy line oszlopban vagy a fájlnévben, vagy importálja külön.</translation>
  </message>
  <message>
   <source>Placed along {file}, which starts at distance {start:g} m.</source>
   <translation>Elhelyezve {file} mentén, amely {start:g} m távolságnál kezdődik.</translation>
  </message>
  <message>
   <source>The geophones run {length:.1f} m past the drawn line. Check its length, its start and the units.</source>
   <translation>A geofonok {length:.1f} m-rel túlnyúlnak a rajzolt vonalon. Ellenőrizze a hosszát, a kezdetét és az egységeket.</translation>
  </message>
  <message>
   <source>Placed by the distances in {file}.</source>
   <translation>Elhelyezve {file} távolságai szerint.</translation>
  </message>
  <message>
   <source>Placed by {file}, whose stations were taken as the geophones in order.</source>
   <translation>Elhelyezve {file} szerint, amelynek állomásait sorrendben a geofonoknak vette.</translation>
  </message>
  <message>
   <source>{file} names fewer than two stations of the picks. Correct the names, or add a distance column.</source>
   <translation>{file} a beérkezések kevesebb mint két állomását nevezi meg. Javítsa a neveket, vagy vegyen fel distance oszlopot.</translation>
  </message>
  <message>
   <source>Placed by the station names in {file}.</source>
   <translation>Elhelyezve {file} állomásnevei szerint.</translation>
  </message>
  <message>
   <source>{file}, row {row}: station {name} has no position of the kind that the others have. Give all stations x and y, or all a distance.</source>
   <translation>{file}, {row}. sor: a(z) {name} állomásnak nincs olyan fajtájú helyzete, mint a többinek. Adjon minden állomásnak x és y koordinátát, vagy mindnek távolságot.</translation>
  </message>
  <message>
   <source>{file}, row {row}: several lines of {table} have a station {name}. Add a line column to the picks.</source>
   <translation>{file}, {row}. sor: {table} több vonalán is van {name} állomás. Vegyen fel line oszlopot a beérkezésekhez.</translation>
  </message>
  <message>
   <source>{file}, row {row}: {table} has no position for the unknown station {names}. Add it, or correct the name or the line. Picks left out for this: {count}.</source>
   <translation>{file}, {row}. sor: {table} nem ad helyzetet az ismeretlen {names} állomáshoz. Vegye fel, vagy javítsa a nevet vagy a vonalat. Emiatt kimaradt beérkezések: {count}.</translation>
  </message>
  <message>
   <source>{file} names its stations but gives no positions. Give their tables as Stations.</source>
   <translation>{file} megnevezi az állomásait, de helyzetet nem ad. Adja meg a táblázataikat az Állomásoknál.</translation>
  </message>
  <message>
   <source>{file}: shots and geophones were read as distances along the line. If they are station numbers, give their tables as Stations.</source>
   <translation>{file}: a forráspontokat és geofonokat vonal menti távolságként olvasta be. Ha állomásszámok, adja meg a táblázataikat az Állomásoknál.</translation>
  </message>
  <message>
   <source>{files} hold one shot each, and were taken as one line. If they are not, import them apart.</source>
   <translation>{files} egy-egy lövést tartalmaznak, ezért egy vonalnak vette őket. Ha nem azok, importálja őket külön.</translation>
  </message>
  <message>
   <source>{file}: {count} rows have no time and were skipped.</source>
   <translation>{file}: {count} sorban nincs idő, ezek kimaradtak.</translation>
  </message>
  <message>
   <source>table</source>
   <translation>táblázat</translation>
  </message>
  <message>
   <source>The columns "{columns}" do not fit {file}. Name each in order, as in: shot_x, geophone_x, -, time_ms.</source>
   <translation>A(z) "{columns}" oszlopok nem illenek ehhez: {file}. Nevezze meg mindet sorrendben, így: shot_x, geophone_x, -, time_ms.</translation>
  </message>
  <message>
   <source>heading</source>
   <translation>fejléc</translation>
  </message>
  <message>
   <source>the time "{value}" is no number. Correct it. Picks set aside for this: {count}.</source>
   <translation>a(z) "{value}" idő nem szám. Javítsa ki. Emiatt félretett beérkezések: {count}.</translation>
  </message>
  <message>
   <source>more rows follow the {count} that are declared. Correct the count.</source>
   <translation>a megadott {count} sornál több következik. Javítsa a darabszámot.</translation>
  </message>
  <message>
   <source>{file} counts its stations from 0, not 1. Check them.</source>
   <translation>{file} 0-tól számozza az állomásait, nem 1-től. Ellenőrizze őket.</translation>
  </message>
  <message>
   <source>the pick names a station that is not among the {count} listed. {total} such picks were left out.</source>
   <translation>a beérkezés olyan állomást nevez meg, amely nincs a felsorolt {count} között. {total} ilyen beérkezés kimaradt.</translation>
  </message>
  <message>
   <source>the count of picks is due here. Check that the first count matches the list of positions.</source>
   <translation>itt a beérkezések számának kellene állnia. Ellenőrizze, hogy az első darabszám egyezik-e a helyzetek listájával.</translation>
  </message>
  <message>
   <source>{count:.0f} rows are declared, but {found} follow. The file is cut short, or the count is wrong.</source>
   <translation>{count:.0f} sor van megadva, de {found} következik. A fájl csonka, vagy a darabszám hibás.</translation>
  </message>
  <message>
   <source>{file}: the third coordinate is 0 throughout, so the second was taken as the elevation.</source>
   <translation>{file}: a harmadik koordináta végig 0, ezért a másodikat vette magasságnak.</translation>
  </message>
  <message>
   <source>{file}: lengths are in units of {unit:g} m.</source>
   <translation>{file}: a hosszak egysége {unit:g} m.</translation>
  </message>
  <message>
   <source>{file}: the unit of time is unclear. Choose it under Advanced.</source>
   <translation>{file}: az idő egysége nem egyértelmű. Válassza ki a Haladó paraméterek között.</translation>
  </message>
  <message>
   <source>{file}: times in {unit} give an impossible {velocity:.3g} m/s. Check the units and the CRS.</source>
   <translation>{file}: {unit} egységű időkkel lehetetlen sebesség adódik ({velocity:.3g} m/s). Ellenőrizze az egységeket és a vetületet.</translation>
  </message>
  <message>
   <source>{file}: the times should be in {stated}, but only {unit} gives a possible velocity ({velocity:.0f} m/s), so they were read as {unit}. If that is wrong, choose seconds or milliseconds under Advanced.</source>
   <translation>{file}: az idők egysége {stated} lenne, de csak {unit} ad lehetséges sebességet ({velocity:.0f} m/s), ezért {unit} egységben olvasta be őket. Ha ez téves, válassza a másodpercet vagy az ezredmásodpercet a Haladó paraméterek között.</translation>
  </message>
  <message>
   <source>{file}: times are in {unit}.</source>
   <translation>{file}: az idők egysége {unit}.</translation>
  </message>
  <message>
   <source>{file}: errors were read as {unit}; the median is {error:.2g} ms.</source>
   <translation>{file}: a hibák egysége {unit}; a medián {error:.2g} ms.</translation>
  </message>
  <message>
   <source>fractions of the time</source>
   <translation>az idő hányada</translation>
  </message>
  <message>
   <source>{file} is cut off or damaged at trace {trace}. Copy it from the instrument again.</source>
   <translation>{file} csonka vagy sérült a(z) {trace}. csatornánál. Másolja le újra a műszerről.</translation>
  </message>
  <message>
   <source>{file} has a record of more than {traces:,} traces or {samples:,} samples. Split or shorten it.</source>
   <translation>{file} egyik felvétele több mint {traces} csatornát vagy {samples} mintát tartalmaz. Ossza fel vagy rövidítse meg.</translation>
  </message>
  <message>
   <source>{file} has no sample interval, or more than one. Export it again with a single interval.</source>
   <translation>{file} nem ad meg mintavételi időt, vagy többet is megad. Exportálja újra egyetlen mintavételi idővel.</translation>
  </message>
  <message>
   <source>The records hold more than {samples:,} samples. Pick a few lines at a time.</source>
   <translation>A felvételek több mint {samples} mintát tartalmaznak. Egyszerre csak néhány vonalat jelöljön be.</translation>
  </message>
  <message>
   <source>No file was given. Choose one or more records.</source>
   <translation>Nincs megadva fájl. Válasszon egy vagy több felvételt.</translation>
  </message>
  <message>
   <source>Record {record} has no positions. Give tables of shots (by record) and geophones (by channel).</source>
   <translation>A(z) {record} felvételben nincsenek helyzetek. Adja meg a forráspontok (record szerint) és a geofonok (channel szerint) táblázatát.</translation>
  </message>
  <message>
   <source>These channels have no position, and are left out: {channels}.</source>
   <translation>Ezeknek a csatornáknak nincs helyzete, ezért kimaradnak: {channels}.</translation>
  </message>
  <message>
   <source>{file} does not list the record {record} exactly once. Its field record takes the file's stem.</source>
   <translation>{file} nem pontosan egyszer tartalmazza a(z) {record} felvételt. A record mezőbe a fájlnév kerül kiterjesztés nélkül.</translation>
  </message>
  <message>
   <source>Record {record} mixes distances along a line with map coordinates. Give both shots and geophones.</source>
   <translation>A(z) {record} felvétel vonal menti távolságokat kever térképi koordinátákkal. Adja meg a forráspontokat és a geofonokat is.</translation>
  </message>
  <message>
   <source>Positions come from the headers, and give offsets of up to {offset:.1f} m. Tables overrule them.</source>
   <translation>A helyzetek a fejlécekből származnak, a legnagyobb észlelési távolság {offset:.1f} m. Táblázatokkal felülírhatók.</translation>
  </message>
  <message>
   <source>The headers put the first sample at {times} ms after the shot. If that is wrong, give its time.</source>
   <translation>A fejlécek szerint az első minta {times} ms-mal a lövés után van. Ha ez téves, adja meg az idejét.</translation>
  </message>
  <message>
   <source>{file} is not a SEG-2, SEG-Y or SU record. Export it from the instrument in one of these.</source>
   <translation>{file} nem SEG-2, SEG-Y vagy SU felvétel. Exportálja a műszerből ezek egyikében.</translation>
  </message>
  <message>
   <source>{file} does not exist. Check its name and folder.</source>
   <translation>{file} nem létezik. Ellenőrizze a nevét és a mappáját.</translation>
  </message>
  <message>
   <source>{file} is larger than {limit:,} MB. Split it into smaller files.</source>
   <translation>{file} nagyobb, mint {limit} MB. Ossza kisebb fájlokra.</translation>
  </message>
  <message>
   <source>{file} could not be read ({reason}).</source>
   <translation>{file} nem olvasható ({reason}).</translation>
  </message>
  <message>
   <source>{file} is a folder, or is named for two outputs. Give each output a file of its own.</source>
   <translation>{file} mappa, vagy két kimenethez is meg van adva. Adjon minden kimenetnek saját fájlt.</translation>
  </message>
  <message>
   <source>Nothing can be written in {folder} ({reason}). Choose another folder.</source>
   <translation>Ide nem lehet írni: {folder} ({reason}). Válasszon másik mappát.</translation>
  </message>
  <message>
   <source>{file} could not be replaced ({reason}). Close it in QGIS or in the program that has it open, or choose another name.</source>
   <translation>{file} nem cserélhető le ({reason}). Zárja be a QGIS-ben vagy abban a programban, amelyik megnyitotta, vagy válasszon más nevet.</translation>
  </message>
  <message>
   <source>bytes</source>
   <translation>bájt</translation>
  </message>
  <message>
   <source>{file} is not a file. Choose the files themselves.</source>
   <translation>{file} nem fájl. Magukat a fájlokat válassza ki.</translation>
  </message>
  <message>
   <source>{file} could not be opened ({reason}). Check the name, and close it in other programs.</source>
   <translation>{file} nem nyitható meg ({reason}). Ellenőrizze a nevét, és zárja be más programokban.</translation>
  </message>
  <message>
   <source>{file} is not text or a spreadsheet. If it is a shot record, use Pick first breaks.</source>
   <translation>{file} nem szöveg és nem munkafüzet. Ha szeizmikus felvétel, használja az Első beérkezések bejelölését.</translation>
  </message>
  <message>
   <source>characters in a row</source>
   <translation>karakter egy sorban</translation>
  </message>
  <message>
   <source>"{name}" is not a code page. Enter one such as cp1250 or shift_jis, or leave it empty.</source>
   <translation>"{name}" nem kódlap. Írjon be egyet, például cp1250 vagy shift_jis, vagy hagyja üresen.</translation>
  </message>
  <message>
   <source>{file} is not Unicode and was read as Western European. If names look wrong, set the code page.</source>
   <translation>{file} nem Unicode, ezért nyugat-európaiként olvasta be. Ha a nevek hibásak, állítsa be a kódlapot.</translation>
  </message>
  <message>
   <source>{file} has {count:,.0f} {what}, and the limit is {limit:,}. Check the file, or split it.</source>
   <translation>{file}: {count:.0f} {what}, a korlát {limit}. Ellenőrizze vagy ossza fel a fájlt.</translation>
  </message>
  <message>
   <source>cells</source>
   <translation>cella</translation>
  </message>
  <message>
   <source>"{value}" may have decimals or thousands. Use one decimal mark in the whole file.</source>
   <translation>"{value}" tizedes és ezres tagolású is lehet. Az egész fájlban egyféle tizedesjelet használjon.</translation>
  </message>
  <message>
   <source>{file}, row {row}: {problem}</source>
   <translation>{file}, {row}. sor: {problem}</translation>
  </message>
  <message>
   <source>column {column} holds "{value}" where a number is due. Correct it.</source>
   <translation>a(z) {column} oszlopban szám helyett "{value}" áll. Javítsa ki.</translation>
  </message>
  <message>
   <source>{file}, row {row}: a quotation mark is not closed. Close it or remove it.</source>
   <translation>{file}, {row}. sor: egy idézőjel nincs lezárva. Zárja le vagy törölje.</translation>
  </message>
  <message>
   <source>coordinates</source>
   <translation>koordináták</translation>
  </message>
  <message>
   <source>{file}: station {name} is duplicated, with different positions (rows {rows}). Remove or rename one, or add a line column.</source>
   <translation>{file}: a(z) {name} állomás többször szerepel, eltérő helyzettel (sorok: {rows}). Törölje vagy nevezze át az egyiket, vagy vegyen fel line oszlopot.</translation>
  </message>
  <message>
   <source>{file} has no column called elevation or z. If {columns} holds it, rename or choose that column.</source>
   <translation>{file} nem tartalmaz elevation vagy z nevű oszlopot. Ha a magasság itt van: {columns}, nevezze át vagy válassza ki azt az oszlopot.</translation>
  </message>
  <message>
   <source>{file} has no headings, and was read as name or distance, x, y. If that is wrong, add headings.</source>
   <translation>{file} fejléc nélküli, ezért név vagy távolság, x, y sorrendben olvasta be. Ha ez téves, adjon hozzá fejlécet.</translation>
  </message>
  <message>
   <source>{file} has no column for {what}. Its headings are: {headings}. Rename the column, or choose it under Advanced.</source>
   <translation>{file} nem tartalmaz oszlopot ehhez: {what}. A fejlécei: {headings}. Nevezze át az oszlopot, vagy válassza ki a Haladó paraméterek között.</translation>
  </message>
  <message>
   <source>{file}: columns {columns}.</source>
   <translation>{file}: oszlopok: {columns}.</translation>
  </message>
  <message>
   <source>{file}: {chosen} was used, not {others}. If that is wrong, choose the column under Advanced.</source>
   <translation>{file}: a használt oszlop {chosen}, nem {others}. Ha ez téves, válassza ki az oszlopot a Haladó paraméterek között.</translation>
  </message>
  <message>
   <source>{file}: comments or totals were skipped in rows {rows}.</source>
   <translation>{file}: megjegyzések vagy összegek kimaradtak ezekben a sorokban: {rows}.</translation>
  </message>
  <message>
   <source>{file}: empty cells of {columns} took the value above them.</source>
   <translation>{file}: {columns} üres cellái a felettük lévő értéket kapták.</translation>
  </message>
  <message>
   <source>{file} has no rows of data. Check the file, its filter and its selection.</source>
   <translation>{file} nem tartalmaz adatsort. Ellenőrizze a fájlt, a szűrőjét és a kijelölését.</translation>
  </message>
  <message>
   <source>its cells do not match the {count} headings. Check for a missing cell or a stray separator.</source>
   <translation>a cellái nem egyeznek a(z) {count} fejléccel. Keressen hiányzó cellát vagy fölös elválasztót.</translation>
  </message>
  <message>
   <source>{file} could not be read as a spreadsheet. Save it as CSV.</source>
   <translation>{file} nem olvasható munkafüzetként. Mentse CSV-ként.</translation>
  </message>
  <message>
   <source>"{label}" must hold numbers from {low:g} to {high:g}, without thousands separators.</source>
   <translation>"{label}": {low:g} és {high:g} közötti számok kellenek, ezres tagolás nélkül.</translation>
  </message>
  <message>
   <source>"{label}" has {found} numbers and needs {count}.</source>
   <translation>"{label}": {found} szám van, de {count} kell.</translation>
  </message>
  <message>
   <source>A comma in "{label}" may be a decimal mark or a separator. Write 2.5, or 2; 5.</source>
   <translation>"{label}": a vessző tizedesjel és elválasztó is lehet. Írja így: 2.5, vagy így: 2; 5.</translation>
  </message>
  <message>
   <source>Refractor {refractor} has no depths: too few geophones recorded it from both sides.</source>
   <translation>{refractor}. refraktor: nincs mélység, mert túl kevés geofon észlelte mindkét irányból.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the reciprocal time is estimated. Its error moves all depths alike.</source>
   <translation>{refractor}. refraktor: a reciprok idő becsült. Hibája minden mélységet egyformán eltol.</translation>
  </message>
  <message>
   <source>No refractor was recorded from both sides at {count} geophones. Add a reverse shot, or shots beyond the ends.</source>
   <translation>Egyik refraktort sem észlelte {count} geofon mindkét irányból. Mérjen ellenlövést vagy terítésen kívüli lövéseket.</translation>
  </message>
  <message>
   <source>The refractor must be recorded from both sides at {count} geophones. Add shots beyond the ends.</source>
   <translation>A refraktort {count} geofonnak kell mindkét irányból észlelnie. Mérjen terítésen kívüli lövéseket.</translation>
  </message>
  <message>
   <source>Refractor {refractor} was searched from {start:.0f} to {end:.0f} m. Features found: {count}.</source>
   <translation>{refractor}. refraktor: átvizsgálva {start:.0f} és {end:.0f} m között. Találatok: {count}.</translation>
  </message>
  <message>
   <source>No shot has {count} picks that start near it. Add shots within the spread.</source>
   <translation>Egyik forráspontnak sincs {count}, a közelében kezdődő beérkezése. Mérjen a terítésen belüli lövéseket.</translation>
  </message>
  <message>
   <source>The curves do not bend towards higher velocity, so they give no depth. Lengthen the spread.</source>
   <translation>A görbék nem hajlanak nagyobb sebesség felé, így nem adnak mélységet. Hosszabbítsa meg a terítést.</translation>
  </message>
  <message>
   <source>The curves end in no refractor. For depths, give the velocity to find.</source>
   <translation>A görbék nem refraktorban végződnek. Mélységekhez adja meg a keresett sebességet.</translation>
  </message>
  <message>
   <source>No depth below these shots, whose rays do not pass through that velocity: {shots}.</source>
   <translation>Nincs mélység ezek alatt a forráspontok alatt, mert sugaraik nem érik el azt a sebességet: {shots}.</translation>
  </message>
  <message>
   <source>Misfit: linear law {linear:.2f} ms, power law {power:.2f} ms, Herglotz–Wiechert {wiechert:.2f} ms.</source>
   <translation>Eltérés: lineáris függvény {linear:.2f} ms, hatványfüggvény {power:.2f} ms, Herglotz–Wiechert {wiechert:.2f} ms.</translation>
  </message>
  <message>
   <source>Used: {law}.</source>
   <translation>Használva: {law}.</translation>
  </message>
  <message>
   <source>This law does not fit the curves. Use Herglotz–Wiechert, or a layered method.</source>
   <translation>Ez a függvény nem illeszkedik a görbékhez. Használja a Herglotz–Wiechert-módszert vagy egy réteges módszert.</translation>
  </message>
  <message>
   <source>Some layers are seen from one side only, so a dip would falsify their velocities. Add a reverse shot.</source>
   <translation>Néhány réteg csak egy irányból látszik, így a dőlés meghamisítaná a sebességüket. Mérjen ellenlövést.</translation>
  </message>
  <message>
   <source>XY exceeds the {length:.0f} m that were recorded from both sides. Give less, or leave it empty.</source>
   <translation>Az XY nagyobb a mindkét irányból észlelt {length:.0f} m-nél. Adjon meg kisebbet, vagy hagyja üresen.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the picks do not fix XY. The layers give {own:.1f} m; {xy:.1f} m is used.</source>
   <translation>{refractor}. refraktor: a beérkezések nem határozzák meg az XY-t. A rétegekből {own:.1f} m adódik; a használt érték {xy:.1f} m.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: the optimum XY is {best:.1f} m. The layers give {own:.1f} m; {xy:.1f} m is used.</source>
   <translation>{refractor}. refraktor: az optimális XY {best:.1f} m. A rétegekből {own:.1f} m adódik; a használt érték {xy:.1f} m.</translation>
  </message>
  <message>
   <source>The two XY values of refractor {refractor} differ, which may mean an unseen layer. At the mean velocity it lies about {mean:.1f} m deep, not {depth:.1f} m.</source>
   <translation>{refractor}. refraktor: a két XY érték eltér, ami nem látható rétegre utalhat. Az átlagsebességgel a mélysége kb. {mean:.1f} m, nem {depth:.1f} m.</translation>
  </message>
  <message>
   <source>No shot shows a direct wave and then faster branches in turn. Check the picks and the known velocities; if the curves bend smoothly, use Velocity gradient.</source>
   <translation>Egyik lövés sem mutat direkt hullámot, majd egyre gyorsabb ágakat. Ellenőrizze a beérkezéseket és az ismert sebességeket; ha a görbék simán hajlanak, használja a Sebességgradienst.</translation>
  </message>
  <message>
   <source>Layers that follow the ground fit the picks best.</source>
   <translation>A felszínt követő rétegek illeszkednek a legjobban.</translation>
  </message>
  <message>
   <source>Level layers fit the picks best.</source>
   <translation>A vízszintes rétegek illeszkednek a legjobban.</translation>
  </message>
  <message>
   <source>Some stations stand above the water surface. Correct its elevation, or leave it empty.</source>
   <translation>Néhány állomás a vízfelszín felett van. Javítsa a magasságát, vagy hagyja üresen.</translation>
  </message>
  <message>
   <source>The picks show no head wave: no faster branch has three picks. Lengthen the spread; a slower layer below sends no head wave.</source>
   <translation>A beérkezések nem mutatnak refraktált hullámot: egyik gyorsabb ágon sincs három beérkezés. Hosszabbítsa meg a terítést; a lassabb fekü nem ad refraktált hullámot.</translation>
  </message>
  <message>
   <source>Layer {layer}: {velocity:.0f} m/s. Likely materials: {materials}.</source>
   <translation>{layer}. réteg: {velocity:.0f} m/s. Valószínű anyagok: {materials}.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer, so the errors are widened. Give V1 if known.</source>
   <translation>Túl kevés direkt beérkezés méri a felső réteget, ezért a hibák nagyobbak. Adja meg a V1-et, ha ismert.</translation>
  </message>
  <message>
   <source>Layers of low contrast may be a gradient, so the errors are widened. Try Velocity gradient.</source>
   <translation>A kis kontrasztú rétegek gradiensek is lehetnek, ezért a hibák nagyobbak. Próbálja a Sebességgradienst.</translation>
  </message>
  <message>
   <source>These shots give no depth, as their branches do not fit level layers: {shots}.</source>
   <translation>Ezek a forráspontok nem adnak mélységet, mert ágaik nem illenek vízszintes rétegekhez: {shots}.</translation>
  </message>
  <message>
   <source>topsoil</source>
   <translation>termőtalaj</translation>
  </message>
  <message>
   <source>air wave</source>
   <translation>léghullám</translation>
  </message>
  <message>
   <source>dry sand or gravel</source>
   <translation>száraz homok vagy kavics</translation>
  </message>
  <message>
   <source>saturated sand</source>
   <translation>telített homok</translation>
  </message>
  <message>
   <source>clay</source>
   <translation>agyag</translation>
  </message>
  <message>
   <source>water</source>
   <translation>víz</translation>
  </message>
  <message>
   <source>saturated till</source>
   <translation>telített moréna</translation>
  </message>
  <message>
   <source>weathered or fractured rock</source>
   <translation>mállott vagy töredezett kőzet</translation>
  </message>
  <message>
   <source>sandstone</source>
   <translation>homokkő</translation>
  </message>
  <message>
   <source>concrete or ice</source>
   <translation>beton vagy jég</translation>
  </message>
  <message>
   <source>limestone</source>
   <translation>mészkő</translation>
  </message>
  <message>
   <source>granite</source>
   <translation>gránit</translation>
  </message>
  <message>
   <source>basalt</source>
   <translation>bazalt</translation>
  </message>
  <message>
   <source>No point on refractor {refractor} has velocities that grow with depth. Choose a depth method's.</source>
   <translation>{refractor}. refraktor: egy ponton sincs mélységgel növekvő sebesség. Válassza egy mélységszámító módszer pontjait.</translation>
  </message>
  <message>
   <source>Points left out, as the layers above them are not known: {count}.</source>
   <translation>Kimaradt pontok, mert a felettük lévő rétegek ismeretlenek: {count}.</translation>
  </message>
  <message>
   <source>A hidden layer's velocity must lie between those of two layers that were seen. Correct it.</source>
   <translation>A rejtett réteg sebességének két látott réteg sebessége közé kell esnie. Javítsa ki.</translation>
  </message>
  <message>
   <source>A slow layer must be slower than the layer on the refractor. Correct its velocity.</source>
   <translation>A lassú rétegnek lassabbnak kell lennie a refraktoron fekvő rétegnél. Javítsa a sebességét.</translation>
  </message>
  <message>
   <source>Refractor {refractor} lies at about {depth:.1f} m. A slow layer could make that {least:.1f} m, and a hidden layer {most:.1f} m.</source>
   <translation>{refractor}. refraktor: mélysége kb. {depth:.1f} m. Lassú réteggel ez {least:.1f} m, rejtett réteggel {most:.1f} m is lehet.</translation>
  </message>
  <message>
   <source>These boreholes are too far from the points: {names}.</source>
   <translation>Ezek a fúrások túl messze vannak a pontoktól: {names}.</translation>
  </message>
  <message>
   <source>No borehole has a depth to this refractor.</source>
   <translation>Egyik fúrás sem ad mélységet ehhez a refraktorhoz.</translation>
  </message>
  <message>
   <source>The assumed layers do not explain these boreholes: {names}. Check that they met this refractor.</source>
   <translation>A feltételezett rétegek nem magyarázzák ezeket a fúrásokat: {names}. Ellenőrizze, hogy ezt a refraktort érték-e el.</translation>
  </message>
  <message>
   <source>The scale of this CRS changes by {percent:.1f}% across the data, and velocities and depths may be off by as much. Reproject to a local CRS such as UTM, or work on one site at a time.</source>
   <translation>E vetület méretaránya {percent:.1f}%-kal változik az adatok területén, és a sebességek és mélységek ugyanennyit tévedhetnek. Transzformáljon helyi vetületbe, például UTM-be, vagy egyszerre egy területtel dolgozzon.</translation>
  </message>
  <message>
   <source>The coordinates lie outside the area of their CRS. Choose the CRS that they were surveyed in, or none for a local grid, and check that x and y are not swapped.</source>
   <translation>A koordináták a vetületük területén kívül esnek. Válassza azt a vetületet, amelyben mérték őket, helyi rendszerhez egyiket sem, és ellenőrizze, nincs-e felcserélve az x és az y.</translation>
  </message>
  <message>
   <source>All its geophones stand at one place. Check the coordinates and the line names.</source>
   <translation>Minden geofonja egy helyen áll. Ellenőrizze a koordinátákat és a vonalneveket.</translation>
  </message>
  <message>
   <source>These lines see fewer layers than others, so their refractors are numbered by velocity: {lines}.</source>
   <translation>Ezek a vonalak kevesebb réteget látnak a többinél, ezért refraktoraik sebesség szerint kaptak számot: {lines}.</translation>
  </message>
  <message>
   <source>RMS misfit {misfit:.2f} ms on {count} picks, whose error is about {error:.2f} ms.</source>
   <translation>Az RMS-eltérés {misfit:.2f} ms, {count} beérkezésen, amelyek hibája kb. {error:.2f} ms.</translation>
  </message>
  <message>
   <source>Layers explain the picks much worse than their errors allow, so the depths are doubtful. Check the picks and positions, and compare with Tomography.</source>
   <translation>A rétegek sokkal rosszabbul magyarázzák a beérkezéseket, mint amit a hibájuk megenged, ezért a mélységek kétesek. Ellenőrizze a beérkezéseket és a helyzeteket, és vesse össze a Tomográfiával.</translation>
  </message>
  <message>
   <source>Line {line} was left out. {reason}</source>
   <translation>A(z) {line} vonal kimaradt. {reason}</translation>
  </message>
  <message>
   <source>Line {line}: {note}</source>
   <translation>{line} vonal: {note}</translation>
  </message>
  <message>
   <source>The known velocities must grow with depth: a slower layer below sends no head wave. Correct them, or use Hidden and slow layers to bound the depth.</source>
   <translation>Az ismert sebességeknek nőniük kell a mélységgel: a lassabb fekü nem ad refraktált hullámot. Javítsa őket, vagy határolja be a mélységet a Rejtett és lassú rétegek eszközzel.</translation>
  </message>
  <message>
   <source>The error of the picks must be above 0. Leave it empty to have it estimated.</source>
   <translation>A beérkezések hibájának 0-nál nagyobbnak kell lennie. Hagyja üresen a becsléshez.</translation>
  </message>
  <message>
   <source>Ask for 2 to {most} layers, or for 0 to find the number.</source>
   <translation>2–{most} réteget kérjen, vagy 0-t a rétegszám meghatározásához.</translation>
  </message>
  <message>
   <source>Earlier static corrections were replaced.</source>
   <translation>A korábbi statikus korrekciók lecserélődtek.</translation>
  </message>
  <message>
   <source>The uphole times of these shots do not fit their depths, and were not used: {shots}.</source>
   <translation>Ezeknek a lövéseknek a felideje nem illik a mélységükhöz, ezért nem használta őket: {shots}.</translation>
  </message>
  <message>
   <source>Many picks were set aside. Choose a datum nearer the ground.</source>
   <translation>Sok beérkezést félre kellett tenni. Válasszon a felszínhez közelebbi vonatkozási szintet.</translation>
  </message>
  <message>
   <source>With the top layer replaced, no refractor remains for the depth methods.</source>
   <translation>A felső réteg helyettesítésével nem marad refraktor a mélységszámító módszereknek.</translation>
  </message>
  <message>
   <source>The datum cuts a refractor that rises to {elevation:.1f} m. Choose a datum above that.</source>
   <translation>A vonatkozási szint metsz egy refraktort, amely {elevation:.1f} m-ig emelkedik. Válasszon magasabb szintet.</translation>
  </message>
  <message>
   <source>Corrections from {least:.1f} to {most:.1f} ms. Set aside, as they would not arrive first: {count}.</source>
   <translation>A korrekciók {least:.1f} és {most:.1f} ms közöttiek. Félretéve, mert nem érkeznének elsőként: {count}.</translation>
  </message>
  <message>
   <source>An area can hold {most} picks at most. Solve along the lines, or select a part of the site.</source>
   <translation>Egy terület legfeljebb {most} beérkezést tartalmazhat. Oldja meg vonalanként, vagy jelölje ki a terület egy részét.</translation>
  </message>
  <message>
   <source>The top layer seems to grow faster with depth, which makes these depths too shallow, often by a fifth. The errors are widened. Fit layers allows for it.</source>
   <translation>A felső réteg sebessége a jelek szerint nő a mélységgel, ezért ezek a mélységek túl kicsik, gyakran ötödével. A hibák nagyobbak lettek. A Rétegillesztés ezt figyelembe veszi.</translation>
  </message>
  <message>
   <source>Too few direct arrivals measure the top layer. Its velocity is estimated at {velocity:.0f} m/s, and the errors are widened. Give the velocity of layer 1, or record closer to the shots.</source>
   <translation>Túl kevés direkt beérkezés méri a felső réteget. Becsült sebessége {velocity:.0f} m/s, és a hibák nagyobbak lettek. Adja meg az 1. réteg sebességét, vagy észleljen közelebb a forráspontokhoz.</translation>
  </message>
  <message>
   <source>Layer {layer} is named in the picks or the velocities, but there can be only {count} layers. Change the one or the other.</source>
   <translation>A beérkezésekben vagy a sebességekben szerepel a(z) {layer}. réteg, de csak {count} réteg lehet. Módosítsa az egyiket vagy a másikat.</translation>
  </message>
  <message>
   <source>The arrivals grow slower with distance, as over a slower layer below, which sends no head wave. Its depth needs a borehole or another method.</source>
   <translation>A beérkezések a távolsággal lassulnak, mint lassabb fekü felett, amely nem ad refraktált hullámot. Mélységéhez fúrás vagy más módszer kell.</translation>
  </message>
  <message>
   <source>The picks show one velocity only, about {velocity:.0f} m/s, and so no refractor. It lies deeper than the spread reaches, or the layer below is slower. Record longer offsets.</source>
   <translation>A beérkezések csak egy sebességet mutatnak (kb. {velocity:.0f} m/s), tehát refraktort nem. Mélyebben van, mint ameddig a terítés lát, vagy a fekü lassabb. Észleljen nagyobb távolságokon.</translation>
  </message>
  <message>
   <source>The picks hardly show layer {layer}, so the depths from it down are doubtful. Try fewer layers.</source>
   <translation>A beérkezések alig mutatják a(z) {layer}. réteget, ezért onnan lefelé a mélységek kétesek. Próbáljon kevesebb réteget.</translation>
  </message>
  <message>
   <source>There are too few usable picks: each layer needs three at different distances. Add picks or ask for less.</source>
   <translation>Túl kevés a használható beérkezés: rétegenként három kell, különböző távolságokon. Vegyen fel beérkezéseket, vagy kérjen kevesebbet.</translation>
  </message>
  <message>
   <source>Refractor {refractor} was recorded in one direction only, so its dip and its velocity cannot be told apart. Add a reverse shot.</source>
   <translation>{refractor}. refraktor: csak egy irányból észlelték, így a dőlése és a sebessége nem választható szét. Mérjen ellenlövést.</translation>
  </message>
  <message>
   <source>No shot stands within the spread, so a further layer could pass for relief, and the top layer is measured only at the ends. Add shots along the line.</source>
   <translation>A terítésen belül nincs forráspont, így egy további réteg domborzatnak látszhat, és a felső réteg csak a végeken van mérve. Mérjen lövéseket a vonal mentén.</translation>
  </message>
  <message>
   <source>{count} layers, of about {velocities} m/s.</source>
   <translation>{count} réteg, sebességük kb. {velocities} m/s.</translation>
  </message>
  <message>
   <source>No refractor was recorded from both sides at three geophones. Add a reverse shot or shots beyond the ends, or use Time-term depths.</source>
   <translation>Egyik refraktort sem észlelte három geofon mindkét irányból. Mérjen ellenlövést vagy terítésen kívüli lövéseket, vagy használja az időtag-módszert.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: reciprocal time {time:.1f} ± {error:.1f} ms.</source>
   <translation>{refractor}. refraktor: a reciprok idő {time:.1f} ± {error:.1f} ms.</translation>
  </message>
  <message>
   <source>Refractor {refractor}: no shot stands where the opposite curve is known, so the reciprocal time is estimated at {time:.1f} ± {error:.1f} ms. Its error moves all depths alike.</source>
   <translation>{refractor}. refraktor: nincs forráspont ott, ahol az ellenirányú görbe ismert, ezért a reciprok idő becsült: {time:.1f} ± {error:.1f} ms. Hibája minden mélységet egyformán eltol.</translation>
  </message>
  <message>
   <source>Solved over the area; {percent:.0f}% of the picks are broadside to their lines.</source>
   <translation>Területi megoldás; a beérkezések {percent:.0f}%-a oldalirányú a vonalához képest.</translation>
  </message>
  <message>
   <source>The refractor was recorded in one direction only, so its dip and its velocity cannot be told apart. Add a reverse shot, or use Intercept-time depths, which takes the layers to be level.</source>
   <translation>A refraktort csak egy irányból észlelték, így a dőlése és a sebessége nem választható szét. Mérjen ellenlövést, vagy használja a Mélység metszési időből eszközt, amely vízszintes rétegeket feltételez.</translation>
  </message>
  <message>
   <source>Dip across the lines, measured where they cross, deepens them by up to {percent:.0f}%.</source>
   <translation>A vonalakra merőleges, a keresztezésekben mért dőlés legfeljebb {percent:.0f}%-kal növeli a mélységeket.</translation>
  </message>
  <message>
   <source>The layer of dips is empty. Check its filter and selection.</source>
   <translation>A dőlések rétege üres. Ellenőrizze a szűrőjét és a kijelölését.</translation>
  </message>
  <message>
   <source>No two lines cross over one refractor at {angle:.0f} degrees or more, and parallel lines cannot fix a true dip. Shoot a line across them.</source>
   <translation>Nincs két vonal, amely egy refraktor felett legalább {angle:.0f} fokban keresztezné egymást, a párhuzamos vonalak pedig nem adnak valódi dőlést. Mérjen keresztvonalat.</translation>
  </message>
  <message>
   <source>These lines are nearly parallel, so they fix no true dip: {lines}. Shoot a line across them.</source>
   <translation>Ezek a vonalak közel párhuzamosak, így nem adnak valódi dőlést: {lines}. Mérjen keresztvonalat.</translation>
  </message>
  <message>
   <source>No plane has the dips of both these lines: {lines}. Check that they see the same refractor.</source>
   <translation>Nincs olyan sík, amelynek mindkét vonal dőlése megfelelne: {lines}. Ellenőrizze, hogy ugyanazt a refraktort látják-e.</translation>
  </message>
  <message>
   <source>These lines disagree on the depth where they cross: {lines}. Check their layers and velocities.</source>
   <translation>Ezek a vonalak eltérő mélységet adnak a keresztezésükben: {lines}. Ellenőrizze a rétegeiket és sebességeiket.</translation>
  </message>
  <message>
   <source>The dip is within its error, and so has no direction, at: {lines}.</source>
   <translation>A dőlés a hibáján belül van, ezért nincs iránya itt: {lines}.</translation>
  </message>
  <message>
   <source>No S interpretation runs along it.</source>
   <translation>Nem fut mellette S-hullámos kiértékelés.</translation>
  </message>
  <message>
   <source>Layer {layer}: Poisson's ratio {poisson:.2f}, shear modulus {shear:.0f} MPa, at {density:.0f} kg/m³.</source>
   <translation>{layer}. réteg: Poisson-tényező {poisson:.2f}, nyírási modulus {shear:.0f} MPa, {density:.0f} kg/m³ sűrűséggel.</translation>
  </message>
  <message>
   <source>In layer {layers}, Vp/Vs falls below 1.41, so no moduli are given. Check the S picks.</source>
   <translation>{layers}. réteg: a Vp/Vs 1,41 alá esik, ezért nincs modulus. Ellenőrizze az S-beérkezéseket.</translation>
  </message>
  <message>
   <source>Layer {layers} has a boundary that only one wave shows. A water table does that; so does a wrong depth or too short a spread, and then the moduli are wrong.</source>
   <translation>{layers}. réteg: van olyan határa, amelyet csak az egyik hullám mutat. Ezt okozhatja a talajvízszint, de hibás mélység vagy túl rövid terítés is, és akkor a modulusok hibásak.</translation>
  </message>
  <message>
   <source>Stations with no S point within reach: {count}.</source>
   <translation>Állomások, amelyek közelében nincs S-pont: {count}.</translation>
  </message>
  <message>
   <source>The P and S points share no stations with velocities. Choose those of one line.</source>
   <translation>A P- és S-pontoknak nincs közös, sebességgel bíró állomása. Egy vonal pontjait válassza.</translation>
  </message>
  <message>
   <source>The S velocities are too close to the P velocities, or above them. Check that the layers are not swapped, and that the second comes from shear-wave picks.</source>
   <translation>Az S-sebességek túl közel vannak a P-sebességekhez, vagy nagyobbak náluk. Ellenőrizze, nincs-e felcserélve a két réteg, és hogy a második nyíróhullámokból származik-e.</translation>
  </message>
  <message>
   <source>The survey has {count:,} picks, and the limit is {limit:,}. Select a part.</source>
   <translation>A mérésben {count} beérkezés van, a korlát {limit}. Jelöljön ki egy részt.</translation>
  </message>
  <message>
   <source>One fan gives a direction but no place, so there is no map. Add a fan that crosses it.</source>
   <translation>Egy legyező irányt ad, helyet nem, ezért nincs térkép. Mérjen egy azt keresztező legyezőt.</translation>
  </message>
  <message>
   <source>The map leaves a misfit of {misfit:.2f} ms. Bodies found: {count}.</source>
   <translation>A térkép maradék eltérése {misfit:.2f} ms. Talált hatók: {count}.</translation>
  </message>
  <message>
   <source>Some leads lie where no fans cross, so their cause may be anywhere along those rays.</source>
   <translation>Néhány időelőny ott van, ahol nem keresztezik egymást legyezők, így oka bárhol lehet e sugarak mentén.</translation>
  </message>
  <message>
   <source>The survey has no fan: it needs shots beside the geophones, far enough off for the head wave.</source>
   <translation>A mérésben nincs legyező: a geofonoktól oldalra eső, a refraktált hullámhoz elég távoli forráspontok kellenek.</translation>
  </message>
  <message>
   <source>The velocity of layer 1 must be below the refractor's {velocity:.0f} m/s. Correct it.</source>
   <translation>Az 1. réteg sebességének kisebbnek kell lennie a refraktorénál ({velocity:.0f} m/s). Javítsa ki.</translation>
  </message>
  <message>
   <source>Normal time: {intercept:.1f} ms + offset at {velocity:.0f} m/s, for offsets from {offset:.0f} m.</source>
   <translation>Normálidő: {intercept:.1f} ms + a távolság {velocity:.0f} m/s sebességgel, {offset:.0f} m-től.</translation>
  </message>
  <message>
   <source>No in-line picks give the normal time, so the commonest time in the fans is taken for it.</source>
   <translation>Nincs vonal menti beérkezés a normálidőhöz, ezért a legyezők leggyakoribb idejét használja.</translation>
  </message>
  <message>
   <source>The stations differ in elevation, which shows as leads. Give the velocity of layer 1.</source>
   <translation>Az állomások magassága eltér, ami időelőnyként jelenik meg. Adja meg az 1. réteg sebességét.</translation>
  </message>
  <message>
   <source>The offsets are too alike to show the normal time. Add an in-line spread, or give the velocity.</source>
   <translation>A távolságok túl hasonlók a normálidőhöz. Mérjen vonal menti terítést, vagy adja meg a sebességet.</translation>
  </message>
  <message>
   <source>The times do not grow with offset. Check the picks and positions.</source>
   <translation>Az idők nem nőnek a távolsággal. Ellenőrizze a beérkezéseket és a helyzeteket.</translation>
  </message>
  <message>
   <source>No elevations were given, so the ground is level at 0.</source>
   <translation>Nincs megadva magasság, ezért a felszín vízszintes, 0 szinten.</translation>
  </message>
  <message>
   <source>{count} stations have no elevation, and took that of their neighbours. Add it if the ground is uneven.</source>
   <translation>{count} állomásnak nincs magassága, ezek a szomszédaikét kapták. Egyenetlen terepen adja meg.</translation>
  </message>
  <message>
   <source>The DEM does not cover the stations. Check the CRS of both.</source>
   <translation>A domborzatmodell nem fedi le az állomásokat. Ellenőrizze mindkettő vetületét.</translation>
  </message>
  <message>
   <source>{count} stations took their elevation from the DEM.</source>
   <translation>{count} állomás a domborzatmodellből kapta a magasságát.</translation>
  </message>
  <message>
   <source>The stations' own elevations were kept, though they differ from the DEM by {difference:+.1f} m. To use the DEM alone, choose that under Advanced.</source>
   <translation>Az állomások saját magassága maradt meg, bár {difference:+.1f} m-rel eltér a domborzatmodelltől. Ha csak a modellt használná, válassza ezt a Haladó paraméterek között.</translation>
  </message>
  <message>
   <source>Tape distances need elevations. Give stations with elevations, or a DEM.</source>
   <translation>A szalaggal mért távolságokhoz magasság kell. Adjon meg magassággal bíró állomásokat vagy domborzatmodellt.</translation>
  </message>
  <message>
   <source>Near {distance:.1f} m the ground rises by more than the tape runs. Check the elevations.</source>
   <translation>{distance:.1f} m közelében a terep többet emelkedik, mint a szalag hossza. Ellenőrizze a magasságokat.</translation>
  </message>
  <message>
   <source>{file}, row {row}: distance {distance:g} m is duplicated, with another position. Remove one.</source>
   <translation>{file}, {row}. sor: a(z) {distance:g} m távolság többször szerepel, más helyzettel. Törölje az egyiket.</translation>
  </message>
  <message>
   <source>{file} has one point for this line, and placing it takes two. Add another.</source>
   <translation>{file} egy pontot tartalmaz ehhez a vonalhoz, az elhelyezéshez pedig kettő kell. Vegyen fel még egyet.</translation>
  </message>
  <message>
   <source>{file}: from {start:g} m the distances span {stated:.1f} m, but the positions {measured:.1f} m. Check the points, the units, the CRS, and whether the distances were taped along the slope.</source>
   <translation>{file}: {start:g} m-től a távolságok {stated:.1f} m-t, a helyzetek viszont {measured:.1f} m-t fognak át. Ellenőrizze a pontokat, az egységeket, a vetületet, és hogy a lejtő mentén mérték-e a távolságokat.</translation>
  </message>
  <message>
   <source>{picked} of {count} traces were picked, on a first motion that is {sign}.</source>
   <translation>{count} csatornából {picked} bejelölve; az első kitérés {sign}.</translation>
  </message>
  <message>
   <source>positive</source>
   <translation>pozitív</translation>
  </message>
  <message>
   <source>negative</source>
   <translation>negatív</translation>
  </message>
  <message>
   <source>These channels are reversed, and were picked so: {channels}.</source>
   <translation>Ezek a csatornák fordított polaritásúak, és így lettek bejelölve: {channels}.</translation>
  </message>
  <message>
   <source>These channels are dead on some records: {channels}.</source>
   <translation>Ezek a csatornák némelyik felvételen némák: {channels}.</translation>
  </message>
  <message>
   <source>No layer is faster than the top one, so refraction would show nothing. Check the velocities.</source>
   <translation>Egyik réteg sem gyorsabb a felsőnél, így a refrakció semmit sem mutatna. Ellenőrizze a sebességeket.</translation>
  </message>
  <message>
   <source>Line {line} has room for fewer than {count} geophones. Draw it longer, or reduce the spacing.</source>
   <translation>A(z) {line} vonalon kevesebb mint {count} geofon fér el. Rajzolja hosszabbra, vagy csökkentse a geofonközt.</translation>
  </message>
  <message>
   <source>The design would have more than {limit:,} picks. Widen the spacing, or plan fewer lines at a time.</source>
   <translation>A terv több mint {limit} beérkezést tartalmazna. Növelje a geofonközt, vagy egyszerre kevesebb vonalat tervezzen.</translation>
  </message>
  <message>
   <source>Layer {layer} will be hidden: it is no faster than one above. Deeper layers will seem too deep.</source>
   <translation>{layer}. réteg: rejtve marad, mert nem gyorsabb egy felette lévőnél. A mélyebb rétegek túl mélynek látszanak majd.</translation>
  </message>
  <message>
   <source>Layer {layer} will be hidden: it is too thin to arrive first. Deeper layers will seem too shallow.</source>
   <translation>{layer}. réteg: rejtve marad, mert túl vékony az első beérkezéshez. A mélyebb rétegek túl sekélynek látszanak majd.</translation>
  </message>
  <message>
   <source>Layer {layer} is hardly faster than one above, and will be hard to tell from it.</source>
   <translation>{layer}. réteg: alig gyorsabb egy felette lévőnél, nehéz lesz elkülöníteni tőle.</translation>
  </message>
  <message>
   <source>The air wave will outrun the direct wave. Do not pick it.</source>
   <translation>A léghullám megelőzi majd a direkt hullámot. Ne azt jelölje be.</translation>
  </message>
  <message>
   <source>Geophones: {geophones}, every {spacing:g} m. Spreads: {spreads}, of {length:g} m. Shots: {shots}. Common-midpoint fold: {fold:.3g}.</source>
   <translation>Geofonok: {geophones}, {spacing:g} m-enként. Terítések: {spreads}, hosszuk {length:g} m. Forráspontok: {shots}. Közös középpontos fedésszám: {fold:.3g}.</translation>
  </message>
  <message>
   <source>The spread should be {length:.0f} m long for this depth. Lengthen the line or the spacing.</source>
   <translation>Ehhez a mélységhez {length:.0f} m hosszú terítés kell. Növelje a vonal hosszát vagy a geofonközt.</translation>
  </message>
  <message>
   <source>Layer {layer} arrives first at fewer than three geophones. Add a short spread at {spacing:.2g} m.</source>
   <translation>{layer}. réteg: háromnál kevesebb geofonon érkezik elsőként. Mérjen rövid terítést {spacing:.2g} m-es közzel.</translation>
  </message>
  <message>
   <source>These lines lack an upper refractor, so the layer above it is not simulated: {lines}.</source>
   <translation>Ezeken a vonalakon hiányzik egy felső refraktor, ezért a felette lévő réteg nincs szimulálva: {lines}.</translation>
  </message>
  <message>
   <source>No refractor points with velocities carry its name.</source>
   <translation>Egyetlen sebességgel bíró refraktorpont sem viseli a nevét.</translation>
  </message>
  <message>
   <source>It has no enabled picks from shots on the line.</source>
   <translation>Nincs bekapcsolt beérkezése a vonalon álló forráspontokból.</translation>
  </message>
  <message>
   <source>Broadside picks are not simulated. Left out: {count}.</source>
   <translation>Az oldalirányú beérkezések nincsenek szimulálva. Kimaradt: {count}.</translation>
  </message>
  <message>
   <source>{count} of {total} picks were set aside ({reasons}).</source>
   <translation>{total} beérkezésből {count} félretéve ({reasons}).</translation>
  </message>
  <message>
   <source>No pick was set aside.</source>
   <translation>Egy beérkezést sem kellett félretenni.</translation>
  </message>
  <message>
   <source>Its times give an impossible {velocity:.3g} m/s, so its picks were set aside. Check for seconds taken for milliseconds, the unit of length and the CRS.</source>
   <translation>Idejei lehetetlen sebességet adnak ({velocity:.3g} m/s), ezért beérkezései félre lettek téve. Ellenőrizze, nem másodpercet vett-e ezredmásodpercnek, valamint a hosszegységet és a vetületet.</translation>
  </message>
  <message>
   <source>Its times fit only if the shot positions are mirrored, so its picks were set aside. Reverse the order of the shots or of the geophones.</source>
   <translation>Idejei csak tükrözött forráspontokkal illenek, ezért beérkezései félre lettek téve. Fordítsa meg a forráspontok vagy a geofonok sorrendjét.</translation>
  </message>
  <message>
   <source>These shots were set aside, since their earliest time is at a geophone far from their position: {shots}. Correct the position, or the order of the channels.</source>
   <translation>Ezek a lövések félre lettek téve, mert legkorábbi idejük a helyüktől távoli geofonon van: {shots}. Javítsa a helyzetet vagy a csatornák sorrendjét.</translation>
  </message>
  <message>
   <source>Trigger corrections in shift_ms: {shots}.</source>
   <translation>Indítási korrekciók a shift_ms mezőben: {shots}.</translation>
  </message>
  <message>
   <source>These shots triggered late or early, and need this added to their shift_ms: {shots}.</source>
   <translation>Ezek a lövések késve vagy korán indultak, és ennyit kell a shift_ms értékükhöz adni: {shots}.</translation>
  </message>
  <message>
   <source>Reciprocal times disagree for these shots: {shots}. Check their picks, triggers and positions.</source>
   <translation>Ezeknél a lövéseknél a reciprok idők eltérnek: {shots}. Ellenőrizze a beérkezéseiket, indításukat és helyzetüket.</translation>
  </message>
  <message>
   <source>The curves of these shots part from their neighbours': {shots}. Check for picks on a later phase.</source>
   <translation>Ezeknek a lövéseknek a görbéi eltávolodnak a szomszédaikétól: {shots}. Keressen későbbi fázisra tett jelöléseket.</translation>
  </message>
  <message>
   <source>{percent:.0f}% of its picks were set aside. Look at the records again.</source>
   <translation>Beérkezéseinek {percent:.0f}%-a félre lett téve. Nézze át újra a felvételeket.</translation>
  </message>
  <message>
   <source>Its shots start at {time:.1f} ms, not at 0. Check the recording delay and the positions.</source>
   <translation>Lövései {time:.1f} ms-nál kezdődnek, nem 0-nál. Ellenőrizze a felvételi késleltetést és a helyzeteket.</translation>
  </message>
  <message>
   <source>The nearest picks travel at the speed of sound. If they are the air wave, turn them off.</source>
   <translation>A legközelebbi beérkezések hangsebességgel haladnak. Ha ez a léghullám, kapcsolja ki őket.</translation>
  </message>
  <message>
   <source>Its far picks travel at {velocity:.0f} m/s, faster than rock. Check for feet taken for metres.</source>
   <translation>Távoli beérkezései {velocity:.0f} m/s sebességgel haladnak, gyorsabban, mint kőzetben. Ellenőrizze, nem lábat vett-e méternek.</translation>
  </message>
  <message>
   <source>blunder</source>
   <translation>durva hiba</translation>
  </message>
  <message>
   <source>impossible velocity</source>
   <translation>lehetetlen sebesség</translation>
  </message>
  <message>
   <source>doubtful position</source>
   <translation>kétes helyzet</translation>
  </message>
  <message>
   <source>wrong units</source>
   <translation>téves egységek</translation>
  </message>
  <message>
   <source>no time</source>
   <translation>nincs idő</translation>
  </message>
  <message>
   <source>dead trace</source>
   <translation>néma csatorna</translation>
  </message>
  <message>
   <source>no clear arrival</source>
   <translation>nincs tiszta beérkezés</translation>
  </message>
  <message>
   <source>at the shot</source>
   <translation>a forrásponton</translation>
  </message>
  <message>
   <source>skipped cycle</source>
   <translation>ciklusugrás</translation>
  </message>
  <message>
   <source>not first after statics</source>
   <translation>a statikus korrekció után nem első</translation>
  </message>
  <message>
   <source>trigger error</source>
   <translation>indítási hiba</translation>
  </message>
  <message>
   <source>reciprocal times disagree</source>
   <translation>a reciprok idők eltérnek</translation>
  </message>
  <message>
   <source>curves not parallel</source>
   <translation>nem párhuzamos görbék</translation>
  </message>
  <message>
   <source>The marginal velocity must not exceed the unrippable one. Correct the limits.</source>
   <translation>A határeset sebessége nem lehet nagyobb a nem szaggathatóénál. Javítsa a határokat.</translation>
  </message>
  <message>
   <source>No point has both a depth and velocities. Run a depth method first.</source>
   <translation>Egyik pontnak sincs mélysége és sebessége is. Előbb futtasson mélységszámító módszert.</translation>
  </message>
  <message>
   <source>Ground is marginal from {marginal:g} m/s and unrippable from {unrippable:g} m/s.</source>
   <translation>A közeg {marginal:g} m/s-tól határeset, {unrippable:g} m/s-tól nem szaggatható.</translation>
  </message>
  <message>
   <source>At {percent:.0f}% of the stations no unrippable ground was seen. The map is blank there.</source>
   <translation>Az állomások {percent:.0f}%-án nem látszott nem szaggatható kőzet. Ott a térkép üres.</translation>
  </message>
  <message>
   <source>At {percent:.0f}% of the stations a layer is within 10% of a limit, and its class is uncertain.</source>
   <translation>Az állomások {percent:.0f}%-án egy réteg 10%-on belül van egy határhoz, így az osztálya bizonytalan.</translation>
  </message>
  <message>
   <source>Polygon {number} is not valid. Mend it with the QGIS tool "Fix geometries".</source>
   <translation>A(z) {number}. poligon érvénytelen. Javítsa a QGIS "Geometriák javítása" eszközével.</translation>
  </message>
  <message>
   <source>The map has no data inside the polygons. Check their CRS and their position.</source>
   <translation>A térképnek nincs adata a poligonokon belül. Ellenőrizze a vetületüket és a helyzetüket.</translation>
  </message>
  <message>
   <source>The map covers only part of these polygons, and their volumes are of that part alone: {numbers}.</source>
   <translation>A térkép ezeknek a poligonoknak csak egy részét fedi, és a térfogatok csak arra a részre vonatkoznak: {numbers}.</translation>
  </message>
  <message>
   <source>These lines disagree where they cross by far more than their errors, and were not tied: {lines}.</source>
   <translation>Ezek a vonalak a keresztezésükben sokkal jobban eltérnek a hibájuknál, ezért nem lettek összekötve: {lines}.</translation>
  </message>
  <message>
   <source>The lines were tied at {count} crossings, where they differed by up to {mistie:.2f} m.</source>
   <translation>A vonalak {count} keresztezésben lettek összekötve, ahol legfeljebb {mistie:.2f} m-rel tértek el.</translation>
  </message>
  <message>
   <source>There are more than {limit} boreholes. Select those at the site.</source>
   <translation>Több mint {limit} fúrás van. Jelölje ki a területen lévőket.</translation>
  </message>
  <message>
   <source>The depths were tied to {count} boreholes, which they missed by up to {miss:.2f} m.</source>
   <translation>A mélységek {count} fúráshoz lettek kötve, amelyektől legfeljebb {miss:.2f} m-rel tértek el.</translation>
  </message>
  <message>
   <source>These boreholes differ from the picks by far more than the errors: {names}. Check their depths; if those are right, there may be a hidden or a slow layer.</source>
   <translation>Ezek a fúrások a hibáknál sokkal jobban eltérnek a beérkezésektől: {names}. Ellenőrizze a mélységüket; ha helyes, rejtett vagy lassú réteg lehet jelen.</translation>
  </message>
  <message>
   <source>These boreholes are not near a line that sees their refractor, and tie no line: {names}.</source>
   <translation>Ezek a fúrások nincsenek olyan vonal közelében, amely látja a refraktorukat, így egy vonalat sem kötnek: {names}.</translation>
  </message>
  <message>
   <source>The shots seem mistimed by up to {shift:.1f} ms. The corrections are in shift_ms.</source>
   <translation>A lövések indítási ideje legfeljebb {shift:.1f} ms-mal hibásnak látszik. A korrekciók a shift_ms mezőben vannak.</translation>
  </message>
  <message>
   <source>Layer {layer} grows faster with depth, by {gradient:.0f} m/s per metre.</source>
   <translation>{layer}. réteg: sebessége méterenként {gradient:.0f} m/s-mal nő a mélységgel.</translation>
  </message>
  <message>
   <source>A gradient too slight for the picks to show could put the deepest refractor up to {percent:.0f}% deeper.</source>
   <translation>Egy a beérkezésekben nem látszó, enyhe gradiens miatt a legmélyebb refraktor akár {percent:.0f}%-kal mélyebben lehet.</translation>
  </message>
  <message>
   <source>The velocity hardly jumps at refractor {refractor}, so it may be a gradual change and no boundary.</source>
   <translation>{refractor}. refraktor: a sebesség alig ugrik, így fokozatos átmenet is lehet, nem határ.</translation>
  </message>
  <message>
   <source>Velocity that grows smoothly with depth explains the picks as well as any refractor does. Use Tomography, or give the number of layers.</source>
   <translation>A mélységgel simán növekvő sebesség ugyanolyan jól magyarázza a beérkezéseket, mint bármely refraktor. Használja a Tomográfiát, vagy adja meg a rétegek számát.</translation>
  </message>
  <message>
   <source>Reflector {number} needs picks at {count} offsets or more.</source>
   <translation>{number}. reflektor: legalább {count} távolságon kell beérkezés.</translation>
  </message>
  <message>
   <source>The picks of reflector {number} fix no hyperbola. Check that they are reflections and not first arrivals, and that the layer field tells the reflectors apart.</source>
   <translation>{number}. reflektor: beérkezései nem határoznak meg hiperbolát. Ellenőrizze, hogy reflexiók-e, nem első beérkezések, és hogy a layer mező elkülöníti-e a reflektorokat.</translation>
  </message>
  <message>
   <source>Reflector {number} has too little moveout to give a velocity. Add picks at longer offsets.</source>
   <translation>{number}. reflektor: túl kicsi az időkilépése a sebességhez. Vegyen fel beérkezéseket nagyobb távolságokon.</translation>
  </message>
  <message>
   <source>The picks of reflector {number} give no interval velocity. Number the reflectors from the top, and check for a multiple or a very thin bed.</source>
   <translation>{number}. reflektor: beérkezései nem adnak intervallumsebességet. Számozza a reflektorokat felülről, és keressen többszöröst vagy nagyon vékony réteget.</translation>
  </message>
  <message>
   <source>{reason} It and deeper reflectors were left out at shots {shots}.</source>
   <translation>{reason} Ez és a mélyebb reflektorok kimaradtak ezeknél a forráspontoknál: {shots}.</translation>
  </message>
  <message>
   <source>Reflector {number} is past the limit.</source>
   <translation>{number}. reflektor: meghaladja a korlátot.</translation>
  </message>
  <message>
   <source>Reflector {number}: {depth:.1f} ± {error:.2f} m deep, under {velocity:.0f} m/s, dipping {dip:.1f}°.</source>
   <translation>{number}. reflektor: mélysége {depth:.1f} ± {error:.2f} m, felette {velocity:.0f} m/s, dőlése {dip:.1f}°.</translation>
  </message>
  <message>
   <source>A shot recorded on one side can hardly tell dip from velocity, so the errors allow for about 10° of dip. Add a reverse shot, or declare the beds level.</source>
   <translation>Az egy oldalon észlelt lövés alig választja el a dőlést a sebességtől, ezért a hibák kb. 10° dőléssel számolnak. Mérjen ellenlövést, vagy adja meg, hogy a rétegek vízszintesek.</translation>
  </message>
  <message>
   <source>Planes fit these picks poorly. Check them in the figure, or fit each shot apart.</source>
   <translation>A síkok rosszul illeszkednek ezekhez a beérkezésekhez. Ellenőrizze őket az ábrán, vagy illesszen forráspontonként.</translation>
  </message>
  <message>
   <source>The map would have {count:,.0f} cells, and the limit is {limit:,}. Use a cell size of {cell:g}.</source>
   <translation>A térképnek {count:.0f} cellája lenne, a korlát {limit}. Használja ezt a cellaméretet: {cell:g}.</translation>
  </message>
  <message>
   <source>The boundary lies where the data do not reach. Check its CRS, or leave it out.</source>
   <translation>A határ ott van, ahová az adatok nem érnek el. Ellenőrizze a vetületét, vagy hagyja el.</translation>
  </message>
  <message>
   <source>An interval of {interval:g} gives more than {limit} contour levels. Use {least:g} or more.</source>
   <translation>A(z) {interval:g} szintvonalköz több mint {limit} szintet ad. Használjon legalább ekkorát: {least:g}.</translation>
  </message>
  <message>
   <source>The map has cells of {cell:g}, reaches {corridor:.1f} m beside the lines, and bridges gaps up to {gap:.0f} m.</source>
   <translation>A térkép cellamérete {cell:g}, a vonalak mellett {corridor:.1f} m-ig terjed, és legfeljebb {gap:.0f} m-es hézagokat hidal át.</translation>
  </message>
  <message>
   <source>The cells are too coarse for these lines. Use smaller ones, or map a part at a time.</source>
   <translation>A cellák túl nagyok ezekhez a vonalakhoz. Használjon kisebbeket, vagy térképezzen részenként.</translation>
  </message>
  <message>
   <source>There are {count:,} points to map, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>{count} térképezendő pont van, a korlát {limit}. Jelöljön ki vagy szűrjön le egy részt.</translation>
  </message>
  <message>
   <source>A map needs depths at two places or more. Choose another refractor.</source>
   <translation>A térképhez legalább két helyen kell mélység. Válasszon másik refraktort.</translation>
  </message>
  <message>
   <source>There are {count:,} boreholes, and the limit is {limit:,}. Select or filter a part.</source>
   <translation>{count} fúrás van, a korlát {limit}. Jelöljön ki vagy szűrjön le egy részt.</translation>
  </message>
  <message>
   <source>No point has a refractor and a depth. Run a depth method first.</source>
   <translation>Egyik pontnak sincs refraktora és mélysége. Előbb futtasson mélységszámító módszert.</translation>
  </message>
  <message>
   <source>Points without a refractor or a depth of 0 or more are left out: {count}, on the lines {lines}.</source>
   <translation>Kimaradnak a refraktor vagy legalább 0 mélység nélküli pontok: {count}, ezeken a vonalakon: {lines}.</translation>
  </message>
  <message>
   <source>The points have no refractor {number}. Choose one of: {present}.</source>
   <translation>A pontok között nincs {number}. refraktor. Válasszon ezek közül: {present}.</translation>
  </message>
  <message>
   <source>Refractor {number} is mapped from {count} points.</source>
   <translation>{number}. refraktor: {count} pontból térképezve.</translation>
  </message>
  <message>
   <source>These lines do not see refractor {number}, and add nothing to its map: {lines}.</source>
   <translation>Ezek a vonalak nem látják a(z) {number}. refraktort, és nem járulnak hozzá a térképéhez: {lines}.</translation>
  </message>
  <message>
   <source>The top of the thickness must lie above refractor {number}. Choose a lower number, or 0.</source>
   <translation>A vastagság tetejének a(z) {number}. refraktor felett kell lennie. Válasszon kisebb számot vagy 0-t.</translation>
  </message>
  <message>
   <source>The thickness is measured from the ground.</source>
   <translation>A vastagság a felszíntől értendő.</translation>
  </message>
  <message>
   <source>The thickness is measured from refractor {number}.</source>
   <translation>A vastagság a(z) {number}. refraktortól értendő.</translation>
  </message>
  <message>
   <source>Along the lines the refractor follows the ground. Consider "Follow the ground".</source>
   <translation>A vonalak mentén a refraktor követi a felszínt. Fontolja meg "A felszín követése" beállítást.</translation>
  </message>
  <message>
   <source>The points state no depth_sd_m, so the uncertainty assumes {percent:.0f}% of the depth.</source>
   <translation>A pontoknak nincs depth_sd_m értéke, ezért a bizonytalanság a mélység {percent:.0f}%-ával számol.</translation>
  </message>
  <message>
   <source>The ground's elevation is unknown on line {line}. Fill in ground_m, or give a DEM that covers it.</source>
   <translation>A(z) {line} vonalon a felszín magassága ismeretlen. Töltse ki a ground_m mezőt, vagy adjon meg azt lefedő domborzatmodellt.</translation>
  </message>
  <message>
   <source>The DEM does not cover the lines. Check its CRS, or leave it out.</source>
   <translation>A domborzatmodell nem fedi le a vonalakat. Ellenőrizze a vetületét, vagy hagyja el.</translation>
  </message>
  <message>
   <source>The DEM is about {offset:.1f} m off the stations, and was moved to them. Check its datum and unit.</source>
   <translation>A domborzatmodell kb. {offset:.1f} m-rel eltér az állomásoktól, ezért hozzájuk lett tolva. Ellenőrizze az alapszintjét és az egységét.</translation>
  </message>
  <message>
   <source>The DEM misses {percent:.0f}% of the map. There the ground is interpolated between the stations.</source>
   <translation>A domborzatmodell a térkép {percent:.0f}%-át nem fedi le. Ott a felszín az állomások között interpolált.</translation>
  </message>
  <message>
   <source>Boreholes tied: {count}. Before the tie, seismic less drilled depth was {mean:+.2f} m, rms {rms:.2f} m.</source>
   <translation>Kötött fúrások: {count}. A kötés előtt a szeizmikus és a fúrt mélység különbsége {mean:+.2f} m volt, RMS {rms:.2f} m.</translation>
  </message>
  <message>
   <source>These boreholes have no depth of 0 or more, and are not used: {names}.</source>
   <translation>Ezeknek a fúrásoknak nincs legalább 0 mélysége, ezért kimaradnak: {names}.</translation>
  </message>
  <message>
   <source>These boreholes are too far from the lines, and are not used: {names}.</source>
   <translation>Ezek a fúrások túl messze vannak a vonalaktól, ezért kimaradnak: {names}.</translation>
  </message>
  <message>
   <source>These boreholes disagree with the seismic depths: {names}. Check that they met the same layer.</source>
   <translation>Ezek a fúrások eltérnek a szeizmikus mélységektől: {names}. Ellenőrizze, hogy ugyanazt a réteget érték-e el.</translation>
  </message>
  <message>
   <source>These boreholes contradict their neighbours, and the map passes between them: {names}.</source>
   <translation>Ezek a fúrások ellentmondanak a szomszédaiknak, és a térkép közöttük halad: {names}.</translation>
  </message>
  <message>
   <source>Cells must be {least:.3g} to {most:.3g} m wide for its geophone spacing.</source>
   <translation>A geofonközéhez a cellák szélessége {least:.3g} és {most:.3g} m között lehet.</translation>
  </message>
  <message>
   <source>The section would have more than {limit} nodes. Choose wider cells, or split the line.</source>
   <translation>A szelvénynek több mint {limit} csomópontja lenne. Válasszon szélesebb cellákat, vagy ossza fel a vonalat.</translation>
  </message>
  <message>
   <source>The number of layers and known velocities are used only by a start from layers.</source>
   <translation>A rétegszámot és az ismert sebességeket csak a rétegekből való kiindulás használja.</translation>
  </message>
  <message>
   <source>The points lie at {velocity:.0f} m/s, midway between the cover and the rock. You can choose another.</source>
   <translation>A pontok {velocity:.0f} m/s-nál vannak, félúton a fedő és a kőzet között. Másikat is választhat.</translation>
  </message>
  <message>
   <source>No ray reaches {velocity:.0f} m/s below these lines, so they have no points: {lines}.</source>
   <translation>Ezek alatt a vonalak alatt egy sugár sem éri el a(z) {velocity:.0f} m/s sebességet, ezért nincs pontjuk: {lines}.</translation>
  </message>
  <message>
   <source>No layers were found, so it started from a gradient. {reason}</source>
   <translation>Nem adódtak rétegek, ezért gradiensből indult. {reason}</translation>
  </message>
  <message>
   <source>The picks cannot be fitted to their errors, so small features may be noise. State larger errors.</source>
   <translation>A beérkezések nem illeszthetők a hibájukon belül, így a kis részletek zajból is eredhetnek. Adjon meg nagyobb hibákat.</translation>
  </message>
  <message>
   <source>The start already fits the picks, and was not changed. Check that their errors are not too large.</source>
   <translation>A kiinduló modell már illeszkedik a beérkezésekhez, ezért nem változott. Ellenőrizze, nem túl nagyok-e a hibák.</translation>
  </message>
  <message>
   <source>The line was shot in one direction only, so dip and velocity cannot be told apart. Add a reverse shot.</source>
   <translation>A vonalat csak egy irányból lőtték, így a dőlés és a sebesség nem választható szét. Mérjen ellenlövést.</translation>
  </message>
 </context>
</TS>
