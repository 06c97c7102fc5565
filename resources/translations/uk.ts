<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name></name>
    <message>
        <source>%/µm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calculate again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;List of pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* your own nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1. Equipment and room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>100 kPa lies further from the runs than their own step, so q100 is extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2. Throat diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>24 hours between the cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3. Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D cut-away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4. Largest back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5. Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>95 % of the throats that you cut lie this close to the size that you aim at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Youden plot needs at least two laboratories.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bend at low flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A body with a thinner wall than this is refused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A budget needs at least one input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A correlation names “{name}”, which is not an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A correlation needs two or more different inputs, not “{names}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A correlation of 1 leaves no room for the scatter of the two measurements, which does not cancel. The uncertainty is understated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A designed flow is calculated. A throat 1 % too wide passes about 2 % too much, so measure and calibrate every nozzle after machining.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A failed calibration is not put into the project. {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fitted model needs points at {count} or more different Reynolds numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fitted model needs {low} to {high} calibration points, and has {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flanged body passes through a plate from behind and seals on its back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow of {value} is too large for one nozzle; the limit is about {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow of {value} is too small: its Reynolds number would be under {reynolds}, where no discharge model holds. The smallest flow that can be sized at these conditions is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A less its median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line with uncertainties needs three points, at two flows or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list in square brackets is expected here, not “{value}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of flows gets a new nozzle for each, so those that you own are ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of flows has no test points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of flows has no test points. Choose meters to get them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of flows has no test windows, so each flow is held to ±{share}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of flows is sized at the design conditions, so the room&apos;s range is ignored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mass flow is the same wherever it is measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A meter needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A meter with its own blower takes the flows that the nozzles cannot reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A meter&apos;s pressure loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A nozzle whose best chain gives a larger U is marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number with a decimal comma needs quotes, as in &quot;2,5&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern is found when p is below 0.01</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point needs reynolds and discharge_coefficient, or throat_diameter_mm with discharge_coefficient or flow_m3_h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point&apos;s Reynolds number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point&apos;s discharge coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A point&apos;s uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark is opened and not closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reference meter can be added under Rig limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second cycle that agrees within 0.05 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A standard flow is the volume that gas would fill at standard conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sweep needs the back-pressure ratio of each run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table is expected here, not “{value}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A throat of {value} is too large; the limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A throat of {value} is too small: its Reynolds number would be under {reynolds}, where no discharge model holds. The smallest throat that can be rated at these conditions is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A: from repeated readings. B: from other knowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute inlet pressure of the downstream nozzle when it is used alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure after the downstream nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure at the nozzle&apos;s inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure at the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure behind the meter under test, at design conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure in the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute pressure p₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute suction pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute. It limits how much larger a nozzle in series can be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept: it is within its tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept: the throat is {excess} over its limit, but the valve table, solved again with its real flow, still meets the windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptable from −1 to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptable range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted or rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepting {names} out of tolerance leaves less room for the nozzles that are not measured yet. Their tolerances no longer assure the windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual flow at the inlet q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual flow at the meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual volume flow at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Air does not run forward through the reference meter. The blower&apos;s vacuum is {vacuum}; it must be above {least}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Air runs forward through the reference meter, and the nozzles stay choked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All flows are designed. Type a nozzle&apos;s measured throat or flow, and record it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All readings of {name} are equal, so they show no uncertainty. Add the instrument&apos;s resolution as another input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the runs are at one flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the runs are at one inlet pressure, so the pressure coefficient kp cannot be found; the procedure asks for a step of at least 5 kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambient pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ambient pressure of 84–106.7 kPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An actual flow is the volume that passes at the inlet&apos;s own conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An expanded uncertainty U needs its k, and a standard uncertainty u has none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An inlet radius of {radius} throat diameters cannot reach an inlet diameter of {diameter}. Make the inlet diameter {widest} or less, or the radius larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An operator such as * is missing before “{text}” at character {place}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An outlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An owned nozzle has the flow {flow} m³/h. It must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unknown {path} was in the way. It is kept as {kept}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis of variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another input has the same name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any other fluid of CoolProp, or a mixture such as “CH4 95; N2 5”, will do too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Are the laboratories&apos; differences systematic or random? Give each one&apos;s results for two like artefacts. Fewer than five laboratories also need expanded_uncertainty_a and expanded_uncertainty_b.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arithmetic on the inputs&apos; names: + - * / ^, round brackets, and functions such as sqrt, exp, ln and sin. Letter case counts in names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As built: every new nozzle counts with its real flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As built: the flows of {names} are real. The rest are as designed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it will stand in the valve table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As measured, at {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As measured, or else the rule for a throat of this size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the model writes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the reference gave it, for dry air at 20 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assumed, not given: {keys}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At Qmax; 0.2 kPa if empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a flow of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least 24 h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least 7 runs at each flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least two series are needed for a comparison; the number given is {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least {points} points at {flows} flows are needed to show that a line holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At low Reynolds numbers a throat under 2 mm can unchoke early and lose 0.3 % of its flow or more. Keep the back-pressure ratio at 0.40 or less, or measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the design conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the nozzle&apos;s inlet, when its flow was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At {pressure} and {temperature}, {gas} is liquid or partly liquid. A critical nozzle needs a gas: lower the pressure or raise the temperature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B less its median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BROKEN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-pressure ratio of 0.4 or less</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-pressure ratio raised in steps from 0.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-pressure rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back-pressure sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below Re 20,000 even a throat over 2 mm may unchoke early. Keep the back-pressure ratio at 0.40 or less until you have measured its limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below Re 21,000 the discharge models were checked with air alone. For {gas}, C is an estimate until the nozzle is calibrated with that gas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below its range, C is taken as no higher than a toroidal nozzle&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below the line&apos;s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best estimate of the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best estimate, or readings with semicolons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between inlet and throat, {gas} would be at {temperature}. Its properties are known only from {low}, below which it may condense or freeze, to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Between its two formulas, the step from one to the other is faded out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Binary: 1, 2, 4, …</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank workbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blower vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blower&apos;s vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Body length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore enlarged, mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore length L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore of the pipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both nozzles together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Budgets (*.toml);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C against Re</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C of nozzle 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C of nozzle 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CROSS-FLOW: air does not run forward through the reference meter at every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculate again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculating. The results below are out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrate nozzles that lie outside the reference standard&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibrated range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration points give the fitted model, not {model}. Leave one out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calibration, which outranks the throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read {path}: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {path}: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carry on with a project file, saved here or written by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centring the flows in their windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chance of so large an F with equal means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change of flow for 1 µm on the diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change of flow, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change of the flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change of the throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check one operating point of a rig with nozzles and a reference meter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the input “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks passed, but the readings depart from the procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a gas, or type any fluid of CoolProp, or a mixture in mole percent such as “methane 95; ethane 3; nitrogen 2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from the list how the uncertainty is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose meters or type flows under Requirements, and the design appears here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the discharge model or fit your own, and see the gas&apos;s properties.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the meters to verify or type the flows, and set the conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the item, the number, the dates and the remarks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close every nozzle&apos;s valve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close every valve, and connect the meter under test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the reference meter&apos;s valve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns {first} and {second} are both {name}. Rename or remove one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compared with a binary set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions and shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions of a standard flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contributions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convergence of the iteration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CoolProp ({share}) and the formulas for room air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CoolProp cannot follow {gas} from {pressure} and {temperature} to the throat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CoolProp has no data for mixing these gases: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CoolProp has no viscosity for {gas}. It is estimated as that of a thin gas, so the Reynolds number is approximate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CoolProp, as a real gas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation coefficient, −1 to 1. Leave it empty for readings made together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of a and b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of the coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of the pressures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of the throats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation of the two results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlation with the total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage factor k</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage factor of an expanded uncertainty U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage probability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical F at 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical F at 99 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical flow function C*</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical nozzle, {flow}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-flow check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curve, in 1/m³ with q in m³/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Customer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut-away of the selected nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cylindrical throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom, between and within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom; infinite when empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Degrees of freedom; no unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density ρ₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design a project&apos;s nozzles, type their flows, or try the example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design critical nozzles and the gas meter proving rigs built from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details (*.toml)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details on the certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean {name}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different flows: {count}; a range of {low} to {high} asks for {needed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuser half-angle θ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuser length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffuser length / d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digits that must agree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficient C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficient against Re</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficient times throat area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficient: real flow over ideal flow; no unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discharge models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance between the nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance from the fitted flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance of K from the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distribution of the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not chamfer or round the bore&apos;s edges. Deburr the outer edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do series of runs, such as those of different days, have the same mean? Give one row for each run, with the name of its series and its value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do two laboratories agree? For each point give their results as value_1 and value_2, with expanded_uncertainty_1 and expanded_uncertainty_2 in the same unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downstream Re during the transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downstream back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag or press the arrows to turn; wheel, + or − to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawn by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift / U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drift over its uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a CSV or XLSX file here, or paste cells. Columns: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each box gives the expected relative expanded uncertainty (k = 2), and is red above the wanted one. A name in brackets is a result that serves only the next step. This is a plan, not a calibration. The transfers follow Ya. V. Bezghachniuk&apos;s 2013 thesis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each heading ends in its unit. Gauge pressures are negative below the room&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each heading ends in its unit. Pressures are absolute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each instrument&apos;s error is taken as the same in every run, and independent of the others. U holds at the stated pressure; at another, the uncertainty of kₚ adds to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each limit is applied to the measured value, with no guard band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each model over its range; a band is its uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each nozzle has its own form, which gives these steps in full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step takes Re and C from the throat before it and gives a new throat, until the relative change is at most {tolerance}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each test point in its window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective degrees of freedom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the certificate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the value and the amount of its uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error: {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even the best chain leaves these nozzles above the wanted {limit}: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every laboratory lies inside the 95 % circle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every point has 7 runs or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every point must hold all over this range. Empty means the design condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every series has one value. Repeats are needed to know the scatter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every test point lies in its window, and every open nozzle stays choked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every test point lies in its window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit diameter d₂</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainties, k = 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainty U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainty of C: give it for every point or for none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainty of K, coverage 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainty, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expanded uncertainty, with k = 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected pressure between the nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected q₁₀₀ (dry air, 20 °C, 100 kPa)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export STEP and PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export certificate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export shop drawings too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F, variance between series over that within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILED: the calibration does not pass its checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Far from the diagonal, and left out of the standard deviations: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer than {count} laboratories cannot be judged without their uncertainties.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File to preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files are being written. Wait for the export to end, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files written to {folder}: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in every field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in {path}, and then open it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the largest back-pressure ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First cut the throat to Ø{diameter}. Measure it, and then open it out to size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the flow at 100 kPa and its pressure coefficient by least squares:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit the width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit to a file of points…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flange diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flange thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flanged, with a seal groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow against back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow against inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow at 20 °C and 60 % humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow in the second cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow of dry air at 20 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow of dry air at 20 °C and 100 kPa q₁₀₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow of dry air at 20 °C, with k = 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow of one nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow q₁₀₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow q₁₀₀ of dry air at 20 °C and 100 kPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow q₂₀ of dry air at 20 °C and {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow reverses below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow through the open nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow through the reference meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow through the reference standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow to throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow, relative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows at the plenum&apos;s pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows in equal ratios over the whole range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows that the rig must reach besides those of the plan. An empty window is ±5 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flows, m³/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the STEP files and sheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder for the certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a list of flows: tolerance ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For dry air at 20 °C, at the inlet pressure used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For dry air at 20 °C, at the pressure of use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each nozzle: a drawing as PDF and DXF, lathe coordinates as CSV, and an STL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each run, find the flow of dry air at 20 °C and the nozzle&apos;s constant:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: 0.016; 0.5; 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For meters: margin to keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the workshop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward flow in the reference meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From Re</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a nozzle&apos;s runs to its real flow, its uncertainty and a certificate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a reference meter&apos;s runs to its curve, a verdict and a certificate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From meters or flows to nozzles, a valve table, STEP files and sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From overall mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the first cycle, after moving along the curve to the same flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the flow at a ratio of 0.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the inlet face to the flange, so that the face is flush with the plate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the linear value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the overall mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the plate&apos;s corner, along its height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the plate&apos;s corner, along its width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the target, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {flow}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {low} to {high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {pressure} and {temperature}, {gas} would condense before the throat, as it expands and cools. Lower the pressure or raise the temperature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From −1 to 1. An error that both nozzles share cancels in part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From −1 to 1. If one reference measured both flows, it is about 1 − (repeatability / U)².</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From −1 to 1. It is above zero when one gauge reads both pressures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From −1 to 1. When both calibrations used one reference, its share of their uncertainty cancels in the drift: give that share of the variance here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas and flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas and model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas, or a mixture such as CH4 95; N2 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge pressure at the meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge pressure at the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General tolerances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a measured throat, a calibrated flow or a back-pressure ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give an uncertainty for every calibration point, or for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both --project and --nozzle, or neither.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either --flow or --throat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a nozzle&apos;s measurements, or --move, or --remove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either meters or flows, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give exactly one of --flow, --standard-flow and --mass-flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give exactly one of: u, U with k, half_width with a distribution, or readings. An exact value has u = 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give flows of one kind only, not {keys}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one error for each flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one file at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one value of each kind for every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give r for {first} and {second}. It can be left out only when both have the same number of readings, made together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this or {other}, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give what was measured: --throat, --q100 or --max-ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give {key} with {option}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove, inner Ø</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groove, outer Ø</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Growth of the relative uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has the standard changed between two calibrations? For each point give the earlier result as value_1 and the later as value_2, with expanded_uncertainty_1 and expanded_uncertainty_2 in the same unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest absolute outlet pressure, at the design&apos;s inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest outlet pressure that keeps the downstream nozzle choked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds with every nozzle at its limit at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Household meter bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How closely to make each throat, and what to do with it once measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far below the ambient pressure the blower holds the meter&apos;s outlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far below the ambient pressure the pump holds the nozzles&apos; outlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far each nozzle&apos;s flow may be from the one asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far from the flow the window reaches on this side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the flow may drift either way and stay in its window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the throat&apos;s diameter may be off, either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How its uncertainty is known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the search may run: 1 allows about 10 s. Cancel keeps the best set so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many values the series has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Humidity of at most 80 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hygrometer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it does not, keep that valve closed: it stays closed whenever the blower is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If measured. Otherwise 0.40 for a throat under 2 mm, and 0.75 above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the point uses nozzles, start the pump, and wait for its vacuum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the point uses the reference meter, start the blower, then open the meter&apos;s valve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a mixture, give natural gas by its components.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a shop that holds ±{accuracy} on 95 % of its throats, a whole set cut straight to size is within tolerance {share} of the time. Where a first cut is given, cut to it, measure, and open out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In m³/h, separated by semicolons. They are sized for dry air at 20 °C, 100 kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In parallel with the nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In part of the room&apos;s range the flow is {flow}, which does not lie between {low} and {high} with {margin} to spare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In part of the room&apos;s range: {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In series, these nozzles work below Re 20,000, where they may unchoke early: {names}. Keep their back-pressure ratio at 0.40 or less, or measure its limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the unit of the values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use, at {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use, the flow at a meter where the density is ρₚ is:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In {list} a comma could be a decimal mark or a separator. Write decimals with a point, and put a space after every separating comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In {unit}, unless you type another unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete: the readings do not allow every deciding check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Index E is the reference standard, and index 0 the nozzle&apos;s inlet. V is volume, τ time, p absolute pressure in Pa, T temperature in K, ρ density, C* the critical flow function and R the gas constant. The mole fraction of water vapour x comes from the room&apos;s readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet diameter d₁</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet diameter d₁/d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet face to flange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet face to throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet half-angle α</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet length / d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet radius rc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet radius rc/d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inside the circle or, with few laboratories, |En| ≤ 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intercept a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is the error a straight line against flow, and from which flow? Give one row for each run, with its flow in m³/h and its error in per cent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isentropic exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It replaces a listed meter of the same name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item calibrated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iteration trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judge a standard by its series, its line of error, drift and comparisons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Junction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Junction pressure, valve wide open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>K times the critical flow function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the back-pressure ratio at 0.4 or less. Make runs 1–3 at a high inlet pressure, and runs 4 and 5 at least 5 kPa lower. Run 6 repeats run 1, and must agree with it within 0.05 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known nozzle, downstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known nozzle, upstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory and date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory&apos;s address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laboratory, customer and item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Larger difference of the ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Larger throat over smaller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest expanded uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest ratio of outlet to inlet pressure that keeps the nozzle choked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest ratio, {ratio}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest total flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least and greatest flow over the room&apos;s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least blower vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least vacuum that chokes every nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty: A for readings, and otherwise B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty: a million, and more while their noise leaves the verdict open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit, ±{limit} %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line and its 95 % band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line of error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line: error = a + b · flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long runs of one sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a first set of nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a set with fewer sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss at the largest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maker and type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making and mounting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the preview…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making {file}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin of {margin}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mass flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max. p₂</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max. p₂/p₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean throat diameter d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean ± 2 standard uncertainties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means alone do not show a scatter, so no uncertainty is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Means give the curve and its residuals, but no uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the flow against the reference standard at two inlet pressures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the throat on three chords, three times each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure the throat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured diameter. The two should be within 1:2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured discharge coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured max. p₂/p₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements that fit no nozzle&apos;s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurements, in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median of A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median of B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter factor against flow, and the residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter factor in the second cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter factor: pulses for each m³</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter under test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misfit beyond the repeats&apos; scatter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monte Carlo check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monte Carlo interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most flow through the nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most nozzles open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most nozzles open at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mount each nozzle flush in the wall of a plenum, with no other wall within 5 d of its axis or its inlet plane, or else in a pipe of at least 4 d.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to the nozzle above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NO</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT CHOKED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name at least one meter, or give at least one flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the nozzle, as in --nozzle N3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Natural gas varies, and this one is only an example: {composition}. Give the analysis of your own gas instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative when outside a window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negative when the air runs backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither the throat nor the flow has been measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New nozzles: {count} so far, and at least {bound} are needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New nozzles: {count}. Widening the worst margin, now {margin:.2f} %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next page (Page Down)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No chain reaches {name} ({flow}). Add a nozzle that, together with it, gives a flow within the reference&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No chain reaches {name} ({flow}): no known nozzle in series keeps both choked. Add a smaller nozzle, or use a pump that reaches a lower pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No correlation is specific to the conical shape: its discharge coefficient is an estimate until the nozzle is calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cross-flow: air runs forward through the reference meter at every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No curve was fitted: five coefficients need at least {needed} different flows, and the readings have {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No difference between the series is found: F = {f} is within {at_95} (95 %).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No gap is wider than planned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No input contributes to the uncertainty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No input is named e, so e is taken as 2.71828…. Write exp to leave no doubt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No new nozzle is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No nozzles of the sizes allowed serve {point} within the limit of {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No point further than 0.05 % from the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No point uses a reference meter, so there can be no cross-flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No project is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No subset was found for the point {point}, but the owned nozzles are too many to try every one. List fewer of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sweep was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No wall, and no other nozzle&apos;s free circle, comes this near the axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not checkable from these readings: {rules}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not checked: the downstream nozzle is choked only if its outlet was at {pressure} or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not checked: the nozzles must be at least ten pipe diameters apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted: the copied cells have too many columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted: this table holds at most {limit} rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle Designer {version}

Designs critical nozzles and the gas meter proving rigs built from them. The refined discharge model and the calibration procedures follow Ya. V. Bezghachniuk&apos;s 2013 thesis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle calibration: flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle calibration: largest back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle calibration: throat diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle constant C·A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle plenum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle set, when verifying meters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle {name}, continued</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle {name}, {flow} actual by design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzle&apos;s serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles and a reference meter for G1.6 to G25, checked for cross-flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles are the better standard. Preferring this meter takes fewer of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles stay choked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles that miss their flows: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles that you already own, and meters and test points of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles that you own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles to add to your own: {count}, proven to be the fewest possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles to add to your own: {count}, the best set found. At least {bound} are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles unchoke above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles, with standard flows at {standard}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles: {count}, one for each flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles: {count}, proven to be the fewest possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nozzles: {count}, the best set found. No set has fewer than {bound}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>O-ring cord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the fitted C, at about 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of which repeatability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One artefact scatters more than three times as much as the other, so the circle is unreliable. Give both as errors in per cent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One diameter, or the nine readings with semicolons between them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One nozzle for each flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a finished design that matches the inputs can be exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a label: the model does not convert units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only means were given, not the runs behind them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a project to use this result as a nozzle&apos;s real flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or paste a table of readings, or load the example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or paste the meter&apos;s runs, or press “Load example”. To plan a calibration, type the meter&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open or paste the nozzle&apos;s runs, or press “Load example”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open out by {amount} on the diameter: at least {least}, at most {most}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;log folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the log folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the nozzles that the valve table names.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order of starting and stopping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Others ({count})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outside the 95 % circle: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the room&apos;s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over the room&apos;s range, the flow of a nozzle for {point} moves by {down} to +{up}. It cannot stay in its window with a margin of {margin}. Narrow the range, or lower the margin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page of the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page {page} of {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the mixture ({gas}) may condense before the throat, where it cools to {temperature}. The flow given is that of a gas which does not. Raise the temperature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed: every rule that the readings can show is kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.svg *.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe and instruments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place of calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain insert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan of calibration transfers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan of flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plenum plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plenum, {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point that fails a check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {name}: an uncertainty is negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {name}: the difference has no uncertainty, so it cannot be judged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point {point} has more flow than point {other} ({flow} against {other_flow}) but loses less pressure ({loss} against {other_loss}). Check the times and pressures of both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points in their windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points of your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points that keep the margin in their windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points ± U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power, estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure at the nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure at the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure coefficient kₚ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure coefficient kₚ, 1/Pa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure gauges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure of use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure step of at least 5 kPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressures and choking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous page (Page Up)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed in the title block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed on the certificate as you type it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed on the sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probability that the true value lies within the expanded uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects (*.toml);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects that you open or save are listed here. You can also drop a project, a budget or a table of readings on this window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Properties from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published linear criterion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses counted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump and plenum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump&apos;s efficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump&apos;s lowest pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump&apos;s vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put semicolons between the flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put this result into the project, for the nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius of the 95 % circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Random standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re up to 200,000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re {reynolds} is outside the range of the {model} model, {low} to {high}. The discharge coefficient is extrapolated: calibrate the nozzle before use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read from: {sources}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read: {span}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the calibration points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings give their own uncertainty. Leave the amount empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings of the throat: {count}; the procedure asks for 9.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings set the value, the type and dof; leave those out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Real</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record the equipment, and check the room&apos;s conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference and traceability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference flow, valve wide open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference gas meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference meter calibration: first cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference meter calibration: second cycle, 24 h later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference standard and its certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference&apos;s certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference&apos;s largest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference&apos;s least flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative change from the step before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative expanded uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative expanded uncertainty of the flow, with k = 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative humidity in the room</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative humidity of the air; 0 is dry air. Other gases take 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative standard uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relief diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloaded. Undo brings back what this window had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remake: the throat is {excess} over its limit and cannot be closed, and its flow cannot be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat against the first run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeatability for {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requirements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residual, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals of all points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result ± U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reverse series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversed flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reynolds correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reynolds number Re</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reynolds number at the throat; no unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rig limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room at 20 ± 2 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness Ra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} ({place}): {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row}, {column}: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules of the procedure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run 6 against run 1, % (at most 0.05)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run {low} gives {low_flow} and run {high} gives {high_flow}, which cannot be one nozzle. Check their times and volumes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run {run} lies {share} from the fitted flow. Check its readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs at a lower inlet pressure: {count}; 2 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs at rising back-pressure ratios. A workbook&apos;s Sweep sheet is read by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs at the high inlet pressure, the repeat aside: {count}; 3 are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling noise of an end (3σ)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plot…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to the budget “{name}”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to {path}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving the plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scatter of the throat&apos;s readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schematic of the rig</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schematic of the rig at the selected point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search effort</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search longer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second cycle: {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section of the selected nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See also the warnings under “Rules of the procedure”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See the verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a nozzle to see its section, cut-away and dimensions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a test point to see which valves are open and where the air goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensitivity: change of the result for one unit of the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Served by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settled on {value} at step {step}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape and body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape: {shape}. Sizes in brackets follow from the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the combined variance u²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the whole body (Home)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size or rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope b, {unit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope differs from zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some nozzles are not reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing, in pipe diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stagnation pressure before the nozzle: absolute, not gauge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stagnation temperature before the nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation between series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation of residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation within series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard flow ({standard})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty of a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty of b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty of the input, in the input&apos;s unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty that this input gives the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty u</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard uncertainty, type A and type B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at a back-pressure ratio p₂/p₀ of 0.4 and raise it in steps. The largest ratio is the last one before the flow leaves its value at 0.4 by more than 0.1 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stated uncertainty of C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistical checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the blower.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the pump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Student&apos;s k for 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subtraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suction flow, at the suction pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systematic error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Systematic standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THE FLOW CAN STOP OR REVERSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table and schematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.xlsm *.txt *.tsv);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take each from the instrument&apos;s own certificate. While a field is empty the grey value is assumed, and the certificate says so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature T₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature at the meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature at the nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature at the nozzle&apos;s inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature at the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten flows to a decade, and at least 11</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test points that fail: {count}. See the valve table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in quotes is expected here, not {value}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That of U.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The CAD kernel could not make a valid solid of {nozzle}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GUM budget of any model, checked by the Monte Carlo method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Monte Carlo check can neither confirm nor refute the linear result: the intervals differ by {difference} ± {noise}, and the tolerance is {tolerance}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Monte Carlo check confirms the linear result to within {tolerance}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Monte Carlo check was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The O-ring&apos;s cord</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Welch–Satterthwaite formula does not cover correlated inputs with finite degrees of freedom. {names} enter it as one term with the least of theirs, {dof}, so k is approximate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The absolute inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The absolute pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The absolute pressure in the room.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The absolute pressure that a standard flow refers to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual flow as designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The actual flow at the design conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air formulas were fitted for 86–106 kPa and 17–23 °C, and are extrapolated to these conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air formulas were fitted for 86–106 kPa, and are extrapolated to these runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air is over 5 % water vapour, so the correction for humidity is extrapolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The air that passes the choked nozzle is measured by the reference standard, index E, following Ya. V. Bezghachniuk&apos;s thesis (2013). Each run is reduced to dry air at 20 °C, with densities ρ after CIPM-2007 and the mole fraction x of water in the room&apos;s air. A line is fitted to all the runs by least squares, with the inlet pressure p₀ in Pa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ambient pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ambient pressure is outside 84–106.7 kPa in these runs: {runs} ({span}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The angle between the diffuser&apos;s wall and the axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The angle between the inlet cone&apos;s wall and the axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The back-pressure ratio is above 0.4 in these runs: {runs} ({span}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blower cannot draw {flow} through the reference meter: that takes a vacuum of {vacuum}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blower&apos;s vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The blower&apos;s vacuum must be above this for forward flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body&apos;s diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body&apos;s length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body&apos;s length is {value}, shorter than the bore of the {throat} throat. It must be at least {least}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The body&apos;s length is {value}, too short for the plate and the flange. It must be at least {least}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bore of the {throat} throat is {length} long, so the wall that holds it would be thinner than {least}. Make the diffuser&apos;s length larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bore&apos;s diameter at the inlet face, in throat diameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bore&apos;s lengths and radius ±{tolerance} mm and its angles ±0.5°, unless the general tolerance is closer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bore, the metal around it, and the drawings for the workshop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bottom of the meter&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The budget was not saved. {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calculation ended unexpectedly. Your inputs are safe; try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calculation failed because of a fault in the program: {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration failed, so the project is left as it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration is now {name}&apos;s real flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The calibration points state no uncertainty, so that of the fitted model covers only their scatter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate is written to {folder}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance of so strong a pattern in random residuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column “{heading}” is not used. Did you mean {name}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The conditions of the measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The contribution of {name} is {value}, too large or too small to calculate with. Check the model and its units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlation of {first} and {second} is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The correlations of {names} contradict each other: their matrix is not positive semi-definite. A pair that is not listed counts as uncorrelated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve fails the 0.05 % rule: its largest residual is {residual}, at {flow}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is fitted to the first cycle&apos;s means by unweighted least squares, following Ya. V. Bezghachniuk&apos;s thesis (2013). It holds only over the calibrated range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve is fitted to these readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The density follows CIPM-2007.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design allows only {limits}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design conditions lie outside the room&apos;s range. The windows are made to hold at both, which may take more nozzles than the room alone would.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has no new nozzle “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design has no nozzle to make.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design is not up to date. Wait for it, or correct its inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design is sound, but the rig as built fails its checks. Do not use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design itself fails its checks, and no tolerance mends that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design, or a real flow from the measured throat or from a calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The details are in {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter of its hole in the plenum plate. Leave it empty for no hole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter of the O-ring&apos;s cross-section, which sets the size of the groove.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter that fits the seat. Give one to make all nozzles fit the same holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diameter to aim at, so as not to end oversize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference of the two flows is within its own uncertainty, so it tells nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference over its uncertainty; acceptable from −1 to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diffuser&apos;s half-angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diffuser&apos;s length in throat diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diffuser&apos;s length, in throat diameters. A conical nozzle may have 0, for none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge coefficient C follows the {model} model, which holds for Re {low} to {high} with a stated uncertainty of {uncertainty}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The discharge coefficient comes out as {value}, but a critical nozzle&apos;s lies from 0.75 to 1. Check the throat diameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance across the diagonal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance along the diagonal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The downstream nozzle may not be choked: its back-pressure ratio is {ratio}, above its largest, {limit}. Lower the outlet pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The downstream nozzle worked at Re {during} in the transfer, and has Re {in_use} in use. The factor of {factor} between its two flows comes from the discharge model and was not measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The downstream nozzle worked at Re {reynolds}, where no discharge model holds. Its flow cannot be related to that at the pressure of use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The draws show no spread.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drift exceeds its uncertainty at: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drift is within its uncertainty at every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effort is {effort}. It must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expanded uncertainty of q₁₀₀.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expanded uncertainty of the diameter, with k = 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expanded uncertainty of the difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The expanded uncertainty of the drift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export was stopped. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fewest nozzles that verify meters from G1.6 to G6.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures for {names} have not been checked against a standard&apos;s text. Compare them with the regulation that you work to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has format {found}, and this release reads up to format {newest}. Update Nozzle Designer to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file must start with the line: format = {newest}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first derivative is zero for {names}. The linear budget leaves out any effect of higher order that they have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first result less the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first run repeated, within 0.05 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first run was not repeated at the end, so its agreement is unproven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fitted model needs calibration points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flange&apos;s diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flange&apos;s length along the axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flange&apos;s outer diameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flange&apos;s thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow at that loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow changes by {share} for each kPa, more than a choked nozzle&apos;s can. Look for a leak, an unchoked nozzle or a wrong pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is already more than 0.1 % off at the sweep&apos;s lowest ratio, {off}, so the sweep gives no largest back-pressure ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is the calculated actual flow at the inlet ({gas}, {pressure} absolute, {temperature}, humidity {humidity}). Measure the throat on three chords, and calibrate the nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow leaves its plateau at a ratio of {off} and returns to it later. This early dip ends the usable range at {ratio}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow never left its plateau, so the largest back-pressure ratio is only known to be at least {ratio}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow of dry air at 20 °C and 100 kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow of the largest nozzle that the rig can hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow of the smallest nozzle that can be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow of {flow} does not lie between {low} and {high} with {margin} to spare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow of {nozzle} cannot be carried over to other conditions. {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow to test at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flows at which each meter is tested, and their windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flows leave gaps wider than planned: {gaps}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flows that the test plan accepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder&apos;s name contains a null character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula for C. “auto” follows the Reynolds number and the shape; “fitted” is made from your own calibration points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula is fitted to the calibration points below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula {text} has no stored result. Open the file in a spreadsheet and save it again, or type the number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The groove in the flange&apos;s face takes an O-ring, inside Ø{diameter} × {cord} mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The high-Re formula follows ISO 9300.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ideal adiabatic power over the power drawn. It sets only the estimate of power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inlet diameter in throat diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inlet pressure step is {step}; the procedure asks for at least 5 kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inlet radius in throat diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inlet&apos;s half-angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inlet&apos;s length in throat diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input {name} looks the same, but is written in another alphabet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs were changed during the export. Export again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The instrument&apos;s expanded uncertainty, with a coverage factor of 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key “{name}” is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The laboratories agree: |En| is at most 1 at every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The laboratories agree: |En| is at most 1 for both artefacts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The laboratory “{name}” is listed twice. Give each one row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest against any other laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest back-pressure ratio, if you have measured it. It replaces the rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest flow is {high}; it must not be below the least, {low}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest flow is {largest}; it must be above the smallest, {smallest}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest flow must be above the smallest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest nozzle cannot be smaller than the smallest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest ratio of outlet to inlet pressure at which it stayed choked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest ratio that keeps every open nozzle choked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest residual is {residual}, at {flow}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The later result less the earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least diameter of the bore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the cylindrical throat, in throat diameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the inlet cone, in throat diameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line fitted to these points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is: {line}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The linear result is not good enough, and some draws have no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The linear result is not good enough. State the Monte Carlo interval instead: {interval}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The linear result must be good to this many significant digits of u.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list is longer than the limit of {max_length} entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list needs at least {min_length} entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loss grows with the square of the flow; one known pair sets it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The low-Re formula is from Ya. V. Bezghachniuk&apos;s thesis (2013).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The margin is {margin:g} %. It must be at least 0 and below 100 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The margin that every point must still have once the nozzles are made. The rest of its window goes to their tolerances.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The margin to keep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean K at each flow was given, not the runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean less the mean of all values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean of three chords.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mean roughness Ra of the inlet and the throat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured volume flow at the inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurement “{name}” is kept but not used: it is of a nozzle designed at {throat}, and the design now has none of that name and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measurements from the reference standard on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter under test, for its pressure loss. If empty, the loss is 0.2 kPa.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter&apos;s loss at its largest flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter&apos;s pulses N are counted while the reference standard, index E, measures the same air. Its volume is brought to the meter&apos;s pressure and temperature. In the uncertainty every term is relative, and the reference volume has {reference} (k = 2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meter&apos;s range sets the plan, and the readings are checked against it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The meters&apos; pressure losses, and the rig&apos;s vacuum checks with them, are for room air. They are not corrected for this gas and these conditions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The middle pressure is {middle}; it must be below the upstream {upstream}. The smaller nozzle stands upstream.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mixture has {count} components; the limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mixture names {gas} twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mixture&apos;s shares add up to {total}, and were scaled to make a whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mixture&apos;s shares add up to {total}; they must add up to 100 % or to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model does not use these inputs, so they add nothing: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model ends too early: a value or a closing bracket is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no value for {count} of {draws} draws, which were left out. An input&apos;s distribution reaches beyond where the model is defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has {count} characters; the limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is empty. Write the result in terms of the inputs, such as a * b.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is nested more than {limit} levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model uses “{name}”, which is not an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most nozzles open at once is {count}. It must be from 1 to {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most nozzles that may be open at one test point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that the open nozzles pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that the pump can draw through all open nozzles together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name is longer than 40 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of the series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name {path} must end in .png, .svg or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “{name}” cannot name a file. Use up to 40 letters, digits, points and dashes, and start with a letter or a digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “{name}” is used twice. Give each its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “{name}” must end in .png, .pdf or .svg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzle flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzle that was measured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzles are {count} pipe diameters apart; at least ten are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzles may not stay choked: their back-pressure ratio is {ratio}, and the limit is {limit}. The pump&apos;s vacuum must be at least {vacuum}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzles must be at least ten pipe diameters apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzles pass {flow}, which is over the limit of {limit} on their total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nozzles&apos; outlet over inlet pressure, at the room&apos;s highest pressure and with a reference branch wide open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of new nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of test points that open it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other nozzle; in series the smaller stands upstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The overall length. A shorter bore opens into a wide relief.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part of the reference&apos;s U that is new in each measurement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan relies on the discharge model for {names}, outside the range, shape or gas that it was made for. The real uncertainty may be larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The planning was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plate is {width} × {height} × {thickness}, with the inlet faces flush. To keep {throats} d free, the plenum&apos;s side walls may reach {rim} in from its edges, and the wall that faces the inlets must stand at least {depth} away. The plate&apos;s strength, its bolts and the valves are left to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plate&apos;s thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plot is saved as {path}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point {point} cannot keep a margin of {margin:g} %: its window has room for {room:g} % at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point {point} needs at least {low} m³/h to keep its margin, which is out of reach with at most {count} open at once and no new nozzle over {largest} m³/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point {point} needs at most {high} m³/h to keep its margin, which is below the smallest nozzle allowed, {smallest} m³/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point {point} needs {low} to {high} m³/h to keep its margin, and no number of nozzles of {smallest} to {largest} m³/h adds up to that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point “{name}” has two means.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point&apos;s C over the fitted C, less 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The points lie exactly on the line, so its uncertainty cannot be told from their scatter. Record more digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power in “{part}” is too large: an exponent may be at most {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preview returns when the results match the inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The procedure is from Ya. V. Bezghachniuk&apos;s thesis (2013).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program has met a fault: {reason}. Your inputs are kept; save your work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project changed meanwhile. Record the measurement again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project has no measurements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not saved. Correct this first: {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not saved. {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project&apos;s nozzle that was calibrated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The published criterion, UA/UB &lt; 1 + 1/a</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump takes in gas at the room&apos;s temperature and compresses it adiabatically back to the room&apos;s pressure, with an overall efficiency of {efficiency} %. Each figure is the worst over the test points and the room&apos;s range. Leaks and the losses in pipes and valves are left out: add a reserve, and choose the pump from its maker&apos;s curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump to buy, the plate that holds the nozzles, and how to run the rig.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump&apos;s lowest pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump&apos;s vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radius of the inlet&apos;s arc, in throat diameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range ends at {high}, below its start at {low}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range of flows that the reference standard measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference&apos;s uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region that is safe for all these points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The relative humidity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The relative humidity is {value}, but it applies to air alone. Set it to 0; water can be given as a component of a mixture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repeat, run {again}, differs from run {first} by {share}; the limit is 0.05 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The repeatability is {part}. It is a part of the reference&apos;s uncertainty, so it cannot be above {whole}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residuals are not random, and no range is found in which a line holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residuals are not random. A line holds only from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The residuals show no pattern: the line holds from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result equals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result for artefact A less the median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result for artefact B less the median</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of the earlier calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of the first laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of the later calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result of the second laboratory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results below are out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results relate only to the item named, as it was when calibrated. This certificate is valid only when signed, and is to be reproduced only in full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room must be at 20 ± 2 °C and 84–106.7 kPa, with at most 80 % humidity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s humidity is 1 % or less. If 0.42 stands for 42 %, write it as 42.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s humidity is above 80 % in these runs: {runs} ({span}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s range cannot be checked. {reason}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The room&apos;s temperature is outside 20 ± 2 °C in these runs: {runs} ({span}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more than {limit} cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has {cells} cells and the header has {headings}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has {cells} cells and the header has {headings}. If a comma is both the separator and the decimal mark, save the file with semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row is longer than {limit} characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs are too few to show a scatter, so no uncertainty is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs do not record their back-pressure ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs lie too far from 100 kPa to give a flow there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs of these points differ in flow by more than 10 %: {points}. Check their times and point numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The safe region, with this point on it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same flows, 24 h later. A workbook&apos;s Cycle 2 sheet is read by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same seed gives the same draws.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, as a share of K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second cycle came {time} after the first; the procedure asks for 24 h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second cycle differs from the first by up to {share}, at {flow}; the limit is 0.05 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second cycle does not repeat these points: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second cycle is an exact copy of the first, and so proves nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series differ at 95 % but not at 99 %: F = {f} is above {at_95}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series differ in their scatter (Bartlett&apos;s test at 99 %). The analysis assumes one scatter for all, so its verdict is approximate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series differ: F = {f} is above {at_99} (99 %).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series “{name}” has no values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape and the body apply to every nozzle of the design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shape, in its standard proportions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share by which the flow grows for each Pa. If empty, the model gives it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets and shop drawings, just as Export will write them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheets cannot show every character of “{name}”, and print it as “{shown}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The single readings of the throat were not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest nozzle allowed is {smallest} m³/h. It must be above zero and no more than the largest, {largest} m³/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the values in the series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard that the nozzle was calibrated against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The subtraction makes the relative uncertainty {growth} times larger. A known nozzle closer in size to the unknown one would do better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep has no run at a ratio of 0.4 or less, so it is compared with the calibrated flow instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep&apos;s flow at a ratio of 0.4 is {difference} from the calibrated flow. Check that both tables are of the same nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has no first cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The temperature of moist air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is longer than the limit of {max_length} characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat for a flow, or the flow of a throat. No project is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat tolerance of ±{tolerance} that you set for the drawings is wider than the flow allows for {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat&apos;s length in throat diameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat&apos;s tolerance is {share} of the flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat&apos;s tolerance is ±{value}; it must be at most a quarter of the {throat} throat.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throat, measured or implied by the calibration, less the designed one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throats are too close in size: d1/d2 is {ratio}, above {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The throats differ {ratio} times, and a split needs them within 1:2. The errors of their discharge coefficients may be larger than the budget says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between the cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between the cycles was not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top of the meter&apos;s range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The total flow is {total}; it must be above the known nozzle&apos;s {known}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The uncertainty of “{instrument}”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units row says {unit}, but this column is read in {expected}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upstream nozzle may not be choked: its back-pressure ratio is {ratio}, above its largest, {limit}. The nozzles must differ more in size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is missing. Fill in this column for every row or none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is missing. Give it in the unit of the result, or give {other}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be above {gt}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be above {zero}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be at least {ge}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be at least {low}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be at most {le}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be below {lt}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is {value}; it must be from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is “{value}”; it must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is “{value}”; it must be {expected}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values within each series are identical, so there is no scatter to judge the series by. Record more digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The valve table can also use it as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The valves are shown as set for {point}. The valve table gives every other point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The verdict takes each choked nozzle as a fixed flow and each meter&apos;s loss as quadratic. The linear criterion published by Ya. V. Bezghachniuk (2013) is given for comparison.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window of the point {point} needs finite, rising ends above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work cannot be recovered, because {path} is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {kind} body has no {key}. Remove it; this body takes {keys}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {kind} shape has no {key}. Remove it; this shape takes {keys}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {model} model does not settle on a discharge coefficient for this nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {model} model has not been checked against the text of ISO 9300.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {model} model was made for another shape than this nozzle&apos;s, so C is only an estimate. The auto model follows the shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {count} nozzles; a plan needs from 1 to {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {count} owned nozzles. The limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {count} series, points or laboratories; at most {limit} are taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {count} test points. The limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no hole for {names}: give a seat diameter to get one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no language {name}. Choose from: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no measurement “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no point to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no preview.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no random scatter to judge the laboratories by. Record more digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no second cycle, so the meter&apos;s stability over 24 h is unproven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no standard flow of {gas}: it is liquid at {standard}. Give a mass flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no table to paste. Copy the cells first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no table to paste. Copy the cells with their header first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thermometers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are remembered. An empty one is printed as a blank line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are verified by the test plan, along with those ticked under Requirements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These columns are missing: {missing}. The header has: {found}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These nozzles are known far less well from their chains than from a measured throat and the discharge model: {names}. They need a reference for their own flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points cannot tell whether the line holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points change too steeply to be one nozzle&apos;s curve. Look for a typo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points have a gauge pressure close to the room&apos;s pressure: {points}. If it is absolute, subtract the room&apos;s pressure from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points have fewer than 7 runs: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points have no partner within 10 % of their flow: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points have one run, and so no uncertainty: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These points have runs with exactly the same readings as another run: {points}. If they are copies, the scatter is understated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These runs give no q₁₀₀ for the project. Add runs at another inlet pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These runs have exactly the same readings as an earlier one: {runs}. If they are copies, the scatter is understated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These series have no scatter, so they may need more digits: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These series have only one value; check how their names are spelt: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These throats should pass about {expected} together, not {total}. Check the inputs, and look for a leak or an unchoked nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These uncertainties (k = 2) are assumptions, not the laboratory&apos;s own figures: {assumed}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This column is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design fails its checks and must not be built.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design fails its checks. Do not build it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This design needs no nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This humidity makes the air {share} water vapour; the limit is {limit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not valid TOML: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the best set found, not a proven minimum. No set has fewer than {count} new nozzles. More search effort may close the gap.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This key is required.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This meter is not in the catalogue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This project has no file yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row fails its check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row is a total or a mean, and not a reading. Remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row is of the second cycle, but {source} is the second cycle too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row looks like a reading, but it is above the header and was not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This row was read, but it is the sum of those above. Remove it if it is a total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sheet may be left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This value belongs to {key}, which is not given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three or more points. The model is used only between the first and the last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three runs at a high inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three runs at a high inlet pressure, two 5 kPa lower, and the first again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three spare nozzles, one for each given flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat d = {diameter}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat diameter as read: {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat diameter d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat diameter d, as designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat gauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat length / d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat measured on three chords, three times each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat of nozzle 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat of nozzle 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat of {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat ratio d1/d2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat to flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throat tolerance ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throats within tolerance when aimed at the design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throttle the reference branch to the flow in the valve table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time between the cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of the run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To Re</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To make</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To reach the test points, the design adds the fewest nozzles to these. Empty conditions are 100 kPa, 20 °C and dry, as for q₁₀₀ on a calibration certificate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance δ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toroidal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toroidal is the shape for new designs. Conical is the easiest to make when tiny.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total flow against the throats&apos; rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total flow at the outlet of the meter under test, at design conditions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total nozzle flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traceability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traceable to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two laboratories (En)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two or more names, separated by semicolons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two runs at a lower inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two shut-off valves in each nozzle&apos;s line allow a leak test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type A standard uncertainty of the mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a flow or a throat diameter. A unit may follow it, as in 16 L/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a model and add its inputs, open a budget file, or try the example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the meter&apos;s smallest and largest flow first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the readings of the transfer, or try the example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U is that of K at each point. For K from the curve, its residual adds to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U is the combined standard uncertainty times Student&apos;s k for a coverage of 95 % at the effective degrees of freedom (Welch–Satterthwaite), after the GUM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of a coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of a pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of a temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of a throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of the known flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U of the total flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty budget: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty of the diameter from the discharge model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty of the discharge coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty of the flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty over the flow found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown body “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown discharge model “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown distribution “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown function “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown gas “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown key “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown kind of flow “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown kp, to 100 kPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown meter “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown nozzle, downstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown nozzle, upstream</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown shape “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown test plan “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work from {time} was kept when the program stopped: {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled budget</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstream back-pressure ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstream nozzle, at {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstream pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upstream temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use as its real flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usually 20 °C or 15 °C; for normal cubic metres, 0 °C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vacuum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vacuum pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valve table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valve table as built</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify meters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viscosity μ₀</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume flow at {standard}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume given by the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume that passed through the meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for steady pressures and temperatures, then start the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wanted U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water vapour may condense before the throat, where the air cools to {temperature}. The correction for humidity was made for room air: dry this air if you can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is looked for in the residuals of all points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it may be off by if the others are exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the rig can hold, its room, its pump, and an optional reference meter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where each flow lies in its window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where either can serve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether air runs forward through the reference meter at every point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the difference is within its uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With every nozzle at its limit, each test point stays in its window all over the room&apos;s range. The margin kept for other errors is {share}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With so few repeats, only a large difference can be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the real flows, these points lie in their windows but have less margin than the design asked for: {points}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 0.05 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 0.1 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without kp the flow holds only at {pressure}, and q100 cannot be found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work out the results, and sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workshop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst margin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a STEP file for each nozzle, the design sheet and the calibration sheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing failed, and the earlier output could not be put back. Do not use the files in {folder}. The earlier ones are in {scratch}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youden plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youden&apos;s analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your meters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your shop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your shop&apos;s accuracy ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your test points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom (+ and −, or Ctrl and the wheel)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom to the throat (End)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z₀ is the compressibility factor. C* comes from expanding the real gas along its isentrope to the speed of sound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file stands where a folder is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accept, oversize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>actual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arcsine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>argon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least {ratio}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>butane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>calibration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>carbon dioxide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>carbon monoxide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>conical shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diffuser formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>direct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ethane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expanded U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>half_width and a rectangular, triangular or arcsine distribution go together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>helium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hydrogen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hydrogen sulfide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>isobutane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>isopentane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is open in another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is read-only, not permitted, or open in another program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k = {k}, coverage {coverage}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log is taken as the natural logarithm. Write ln or log10 to leave no doubt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met: {ratio} &lt; {limit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>methane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>natural gas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nitrogen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no chain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no chain reaches it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no diffuser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not checkable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not checked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not fitted: too few flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not found: one inlet pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not met: {ratio} ≥ {limit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not recorded with the means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nozzles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ok</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open out by {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oxygen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>p is absolute pressure, t temperature, φ relative humidity, τ time and V volume. Index a is the room, E the reference standard and 0 the nozzle&apos;s inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pentane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>propane</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>q is the actual volume flow at the inlet, d the throat diameter, C* the critical flow function, R the gas constant and x the mole fraction of water vapour. T₀, ρ₀ and μ₀ are the temperature, density and viscosity at the inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reference meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reverse series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>split with {partner}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard u</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subtraction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the formulas for room air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mixture “{gas}”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the model&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the usual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>throat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>throat under 2 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triangular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>u, U or the half-width of the limits, in the input&apos;s unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown for this nozzle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>vacuum {vacuum}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>valve shut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count}, listed below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{draws}, seed {seed}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{error} per {flow}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{flow}, uncertainty unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{heading}: {meaning}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{kp}·10⁻⁷ 1/Pa, standard uncertainty {u}·10⁻⁷</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{kp}·10⁻⁷ 1/Pa, uncertainty unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{low} to {high} m³/h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{meter} at {point} ({flow})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{model} (unconfirmed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names}: the model states no uncertainty here, so a throat within tolerance does not assure the flow. Accept it only by calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{names}: the model&apos;s uncertainty eats the whole tolerance. Even an exact throat may miss its flow, so accept it only by calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} ({flow})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} has that size: if it is the same part, move the measurement to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}, outside the recommended {low} to {high}. The discharge coefficient and the back-pressure limit may not hold: calibrate the nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}, where this shape should have {low}. The discharge coefficient and the back-pressure limit may not hold: calibrate the nozzle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}, which leaves a wall thinner than {wall} on the nozzle with the {throat} throat. It must be at least {least}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}; it must be a finite number above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is {value}; it must be from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} must hold {count} values, one for each row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} takes {arity} argument(s), not {count}. A comma between two digits is a decimal mark; to separate arguments, put a space after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}, {unit}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}. Rows read: {count}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: the calibrated flow, which is the one used, is that of a throat of {implied}, but {measured} was measured. If the bore was reworked, calibrate it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name}: the verdict is not certain. The throat is {gap} from a limit, and is known to ±{uncertainty}. A closer calibration of the flow would settle it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{nozzle} has a measurement already. Remove that one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{nozzle}: body, mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{part} of {whole}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has a sheet that claims the cells {range}, which is too many. Copy the table to a new workbook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has more than {limit} sheets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} has such a table on several sheets: {sheets}. Keep one of them, or copy the table that you mean and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} holds the details of a certificate. Open it on the Certificate tab of the calibration that it is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is a link. Remove it, or choose another output folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is an old XLS workbook or has a password. Save it as XLSX or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged or is not an XLSX workbook. Save it again as XLSX or CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is larger than the limit of {limit} MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a project, a budget, or a table with the columns of a calibration or a check. Drop it on a page&apos;s own table to see which columns are missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not a text file in UTF-8, UTF-16 or Windows-1251.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} is not part of this design and was left alone. Do not machine from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} suits more than one check. Choose the tab, and drop it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} unpacks to more than the limit of {limit} MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was changed after the last export. It is kept as {kept}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was changed by another program since it was opened. Overwriting it loses those changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was changed by another program. This window has the earlier version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was moved or deleted. Save the project to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path} was put under “{name}”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path}, line {line}: the text is neither UTF-8 nor Windows-1251. Save the file as UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{path}, sheet “{sheet}”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{point} is above the limit of {limit} on total nozzle flow. Raise the limit, or add a reference meter that covers it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{point} is out of reach: the nozzles give at most {limit}, and the reference meter measures from {low} to {high}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{point} of the second cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{point}: the flow is in its window at the meter&apos;s outlet. Because of the meter&apos;s pressure loss it is {flow} at the inlet, which is below the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{roughness} µm over the inlet and the throat, with no burr, step or scratch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{rows} and {count} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{run} of the sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{sheet}: THE DESIGN FAILS ITS CHECKS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{sheet}: THE RIG AS BUILT FAILS ITS CHECKS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source} has a header but no readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source} has more than {limit} rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source} has no header row. Above the numbers, name the columns: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}, row {row}, column {column}: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}, row {row}: {problem}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: hidden rows were read with the others: {rows}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: row {rows} was taken for the units, and left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: rows that repeat the header were left out: {rows}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: rows with no readings were left out: {rows}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: these rows do not have as many cells as the header, so check that no value has slipped into another column: {rows}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}: these rows were changed in the window, and not in the file: {rows}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{subject}: {message}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{temperature} and {pressure}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{uncertainty} at {flow}, k = {k}, coverage 95 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} cannot be this nozzle&apos;s, which is designed for {flow} with a throat of {throat}. The throat must come to between {least} and {most}. Check the nozzle&apos;s name and the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} cannot be used; a value is zero or from 1e-50 to 1e50 in size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} lies outside the calibration points of the fitted model, Re {low} to {high}. At these conditions it reaches only to {limit}. Add points, or choose another model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value}, uncertainty unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|En| is above 1 among: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>|En| is above 1 at: {names}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>α = {angle}° per side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>θ = {angle}° per side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” cannot be an input&apos;s name. Use up to {limit} letters, digits and underscores, and do not start with a digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is of a nozzle designed at {throat}, which is not {nozzle}&apos;s size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{part}” divides by zero at the inputs&apos; values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{part}” has no finite derivative at the inputs&apos; values, so the GUM&apos;s law of propagation cannot be applied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{part}” is not defined at the inputs&apos; values, where it is given {values}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{part}” is too large to calculate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” and the like were read as decimal fractions, not as {thousands}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” cannot be read as part of a mixture. Write each gas and then its mole percentage, as in “methane 95; nitrogen 5”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” cannot stand at character {place}. A model is made of numbers, inputs, functions, round brackets and + - * / ^.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” could be one number or two. Put semicolons between numbers, and no spaces inside them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” could mean {decimals} or {thousands}. Use one decimal mark throughout, and no mark between thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” has a unit that cannot be turned into {unit}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is a date or a time, and a number is needed. Spreadsheets turn some numbers into dates: format the cell as a number and type it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is a mass flow, and a volume flow is expected here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is not a finite number. Write one such as 2.5 or 2,5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” is too large or too small to be a reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” may refer to 0 °C, 15 °C, 20 °C or 60 °F. State which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” must be a key and a value, as in body_diameter_mm=16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” must be a plain number, with no unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” refers to normal or standard conditions, and those vary. Give it as a standard flow in plain m³/h, and state the standard temperature and pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{text}” was read as a decimal fraction, not as {thousands}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not allowed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…and {count} more in the export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…and {count} more. Point here to see them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>◀ REVERSED FLOW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>✗ {point} fails its checks</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
