<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>tameike</name>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Leading dams with a sheet in the report</source>
      <translation>レポートに個票を載せる上位ため池の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Screening: simulate only a sample and the top of the list</source>
      <translation>スクリーニング：標本と上位のため池だけを氾濫解析する</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>For a slow computer. The other dams' damage is predicted, and a dangerous one can be missed.</source>
      <translation>処理の遅いパソコン向けです。ほかのため池の被害額は予測値になるため、危険なため池を見落とすことがあります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Screening: dams in the sample</source>
      <translation>スクリーニング：標本にするため池の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Screening: leading dams to simulate</source>
      <translation>スクリーニング：氾濫解析する上位ため池の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Assess and rank dams</source>
      <translation>ため池の一括評価と順位付け</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Works out each dam's yearly failure probability, simulates its breach, prices the flood, and ranks the dams by risk (probability × damage). Keep the study folder: a stopped run goes on from it, and a later run simulates only what changed.</source>
      <translation>ため池ごとに年決壊確率を求め、決壊時の氾濫を解析して被害額を算定し、年期待被害額（確率×被害額）の順に並べます。解析フォルダは残しておいてください。中断しても続きから再開でき、次回は変更のあったため池だけを解析します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Dams with a height and a storage, a DEM, land use, e-Stat statistics and design rain. Add spillway capacities where you have them. Missing catchment areas come from the DEM. Slip is assessed for dams with soil data, and earthquakes when a seismic hazard is given.</source>
      <translation>堤高と総貯水量のあるため池、DEM、土地利用、e-Stat の統計、確率雨量。洪水吐の流下能力が分かれば入力してください。流域面積がなければ DEM から求めます。すべりは土質データのあるため池について、地震は地震ハザードを指定したときに評価します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>An unknown spillway counts as probability 1; the report lists those dams apart. The probability is an index for ranking, not a forecast. Piping and loss of life are not assessed. The notes field says what was assumed for each dam.</source>
      <translation>洪水吐が不明なため池は確率を 1 とし、レポートでは別の表に示します。確率は順位付けのための指標で、予測ではありません。パイピングと人的被害は評価しません。ため池ごとの仮定は注記（notes）フィールドに記録します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Damage: {label}</source>
      <translation>被害額：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Overflow: {label}</source>
      <translation>越流：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Catchment: {label}</source>
      <translation>流域：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Slip: {label}</source>
      <translation>すべり：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Earthquake: {label}</source>
      <translation>地震：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Your own damage matrix</source>
      <translation>独自の被害確率表</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Screening: {label}</source>
      <translation>スクリーニング：{label}</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Ranked dams</source>
      <translation>ため池の順位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Ranking for Excel</source>
      <translation>順位表（Excel）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/assess.py" />
      <source>Ranking as CSV</source>
      <translation>順位表（CSV）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>Breach floods and damage</source>
      <translation>決壊氾濫解析と被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>Simulates the flood from each dam's breach and prices it. The maps hold the worst single breach in each cell; the study folder holds each dam's own.</source>
      <translation>ため池ごとに決壊時の氾濫を解析し、被害額を算定します。地図には、単独の決壊のうちセルごとに最も厳しい値を示します。各ため池の結果は解析フォルダに保存します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>Dams with a height (height_m) and a storage (volume_m3), and a DEM that reaches well downstream. Damage also needs land use and e-Stat statistics.</source>
      <translation>堤高（height_m）と総貯水量（volume_m3）のあるため池と、下流を十分に含む DEM。被害額の算定には土地利用と e-Stat の統計も必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>The pond is full, breaches at once and empties, with no added rain. The water starts at the embankment's toe, which is found in the DEM: check the breach points. The DEM knows no culverts, so draw the ones that matter as terrain edits.</source>
      <translation>満水のため池が瞬時に決壊し、全量が流出するものとします。降雨は加えません。水は DEM から求めた堤体の法尻から流すので、決壊地点を確認してください。DEM には暗渠が表れないため、影響のあるものは地形の修正として描いてください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>Dams with flood and damage</source>
      <translation>ため池の氾濫と被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/breach.py" />
      <source>Damage needs land use as well as statistics. Choose a land-use layer.</source>
      <translation>被害額の算定には、統計のほかに土地利用が必要です。土地利用のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Only dams without a catchment area</source>
      <translation>流域面積のないため池だけを対象にする</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Catchments from the DEM</source>
      <translation>DEM から流域を求める</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Traces the ground that drains to each pond. It fills in the catchment area, the runoff coefficient, the concentration time and the next pond downstream, where the register lacks them.</source>
      <translation>各ため池に水が集まる範囲を求めます。台帳に値がなければ、流域面積、流出係数、洪水到達時間、直下流のため池を補います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Dams with positions, and a DEM that reaches the ridges above them. The point may lie anywhere on the pond. Land use gives the runoff coefficient, and design rain the concentration time.</source>
      <translation>位置のあるため池と、上流の尾根まで含む DEM。点は池の中のどこにあってもかまいません。土地利用があれば流出係数を、確率雨量があれば洪水到達時間を求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Water follows the ground: channels, culverts and diversions are not seen. The area includes the catchments of ponds upstream. Where the DEM shows no pond, the catchment is that of the valley at the point. Check the outlines on the map, above all on flat land.</source>
      <translation>水は地形に沿って流れるものとし、水路、暗渠、分水は考慮しません。面積には上流のため池の流域も含みます。DEM で池が見つからないときは、その点の谷の流域とします。特に平地では、流域界を地図で確認してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Design rain</source>
      <translation>確率雨量</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>For the concentration time.</source>
      <translation>洪水到達時間の計算に使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Dams with catchments</source>
      <translation>流域を求めたため池</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/catchment.py" />
      <source>Catchments</source>
      <translation>流域</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/checksetup.py" />
      <source>Check the setup</source>
      <translation>動作環境の確認</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/checksetup.py" />
      <source>Lists what is installed, times a test flood on this computer, and explains how to get Numba, which makes floods faster.</source>
      <translation>インストール済みのパッケージを一覧にし、このパソコンで試験用の氾濫解析の時間を測ります。解析を高速にする Numba の入手方法も案内します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/checksetup.py" />
      <source>Nothing. It changes nothing and uses no network.</source>
      <translation>ありません。設定は変更せず、ネットワークも使いません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/checksetup.py" />
      <source>Other programs that are running slow the test flood down.</source>
      <translation>ほかのプログラムが動いていると、試験解析は遅くなります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/checksetup.py" />
      <source>Cell updates a second</source>
      <translation>毎秒のセル更新数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Countermeasures and budget</source>
      <translation>対策と予算配分</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Compares each dam's expected cost over its service life, as it is and after works, and orders the dams by the fall. With a budget, it funds the set of works with the greatest total effect, at most one a dam.</source>
      <translation>供用期間中の期待総費用を現況と対策後で比べ、低減額の大きい順にため池を並べます。予算を指定すると、効果の合計が最大になる対策の組合せを採択します（1 か所につき 1 件まで）。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Dams with a probability and a damage, and either a table of options or unit costs. Give the design rain, with the same overflow method as before, to have the probability after the works recomputed. Without costs, only the avoided damage is given.</source>
      <translation>確率と被害額のあるため池と、対策案の表または対策の単価。確率雨量を指定すると対策後の確率を再計算します。越流の評価方法は前回と同じものを選んでください。費用がなければ被害軽減額だけを求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>The 1/400 floor is not used, so a safe dam shows no benefit. A dam that breaches is rebuilt to the improved standard. A benefit that rests on an unknown spillway is marked. Loss of life is not counted.</source>
      <translation>確率の下限 1/400 は使わないため、安全なため池には便益が生じません。決壊したため池は改修後の水準で復旧するものとします。洪水吐が不明なまま求めた便益には印を付けます。人的被害は含みません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Options for each dam</source>
      <translation>ため池ごとの対策案</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>A table with the fields dam_id, option, cost_jpy and p_after. p_after may be empty for the options spillway, repair, lower and decommission.</source>
      <translation>dam_id、option、cost_jpy、p_after のフィールドを持つ表です。option が spillway、repair、lower、decommission のときは p_after を空欄にできます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Dams with countermeasures</source>
      <translation>ため池の対策</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Every option of every dam</source>
      <translation>全ため池の全対策案</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Cost of the funded works</source>
      <translation>採択した対策の事業費</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/countermeasures.py" />
      <source>Fall in expected total cost</source>
      <translation>期待総費用の低減額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage from a flood</source>
      <translation>浸水被害額の算定</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Prices a flood's damage to homes, business and farms, by cell and by term.</source>
      <translation>浸水による家屋・家庭、事業所、農業の被害額を、セル別と項目別に算定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>A raster of depths in metres, land use, and statistics of households and business.</source>
      <translation>浸水深（m）のラスタ、土地利用、世帯と事業所の統計。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Households and workplaces are spread over the building land of their statistics cell. Some prices are defaults that were not checked against a source; the report lists them, and your own table can replace any. Lives, roads and the dam itself are not counted.</source>
      <translation>世帯と事業所は、統計区画内の建物用地に配分します。一部の単価は出典と照合していない既定値です。該当する単価はレポートに示し、どの単価も独自の単価表で置き換えられます。人的被害、道路、ため池自体の被害は含みません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Flood depth (m)</source>
      <translation>浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Map of the deposit's depth (m)</source>
      <translation>土砂堆積厚のラスタ（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Where it is above 0, the rates for sediment apply.</source>
      <translation>0 より大きい場所には土砂堆積の被害率を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage (JPY a cell)</source>
      <translation>被害額（円/セル）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage by term</source>
      <translation>項目別の被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage to homes (JPY a cell)</source>
      <translation>家屋・家庭の被害額（円/セル）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage to business (JPY a cell)</source>
      <translation>事業所の被害額（円/セル）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage to farms (JPY a cell)</source>
      <translation>農業の被害額（円/セル）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage (JPY)</source>
      <translation>被害額（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Households flooded</source>
      <translation>浸水世帯数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Households flooded above floor level</source>
      <translation>床上浸水世帯数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>People in the flood</source>
      <translation>浸水区域内の人口</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>1 if the total is partial</source>
      <translation>合計に未算定分があれば 1</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/damage.py" />
      <source>Damage</source>
      <translation>被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Roughness (Manning's n)</source>
      <translation>マニングの粗度係数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Duration (s)</source>
      <translation>計算時間（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Edge of the DEM</source>
      <translation>DEM の外周</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Open: water flows out</source>
      <translation>開境界（水が流れ出る）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Closed: a wall</source>
      <translation>閉境界（壁）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>This also applies to nodata that is joined to the edge.</source>
      <translation>外周につながる nodata にも適用します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Depth that counts as arrival (m)</source>
      <translation>到達とみなす浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Least depth that counts as flooded (m)</source>
      <translation>浸水とみなす最小の浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Gauge interval (s)</source>
      <translation>観測点の記録間隔（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Leave empty for some hundreds of readings.</source>
      <translation>空欄なら数百回記録します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Cell size (m)</source>
      <translation>セルサイズ（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Leave empty for the DEM's own resolution.</source>
      <translation>空欄なら DEM の解像度を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Limit of cells in memory</source>
      <translation>メモリに置くセル数の上限</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>A million cells take about 150 MB.</source>
      <translation>100 万セルで約 150 MB を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Limit of time steps</source>
      <translation>時間ステップ数の上限</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Simulate a flood</source>
      <translation>氾濫解析（任意の条件）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Lets water flow over a DEM, and maps its greatest depth and speed and when it arrives. Use it for your own scenario; for dam breaches, the breach tool sets everything up.</source>
      <translation>DEM 上に水を流し、最大浸水深、最大流速、到達時間を地図にします。独自の条件で解析するときに使います。ため池の決壊なら、「決壊氾濫解析と被害額」が条件をすべて設定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>A DEM, and water: a raster of depth at the start, or inflow points with a hydrograph table (time_s, q_m3s). Each point receives the whole hydrograph. Gauge points are optional.</source>
      <translation>DEM と、水の条件（初期水深のラスタ、または流入点とハイドログラフの表 time_s、q_m3s）。各流入点にハイドログラフの全量を与えます。観測点は省略できます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Water starts at rest and does not soak in. Buildings and culverts exist only as the DEM shows them. Enclosed nodata is filled level with its lowest bank. A DEM with no CRS is taken to be in metres.</source>
      <translation>水は静止状態から流れ始め、浸透しません。建物と暗渠は DEM に表れているものだけを考慮します。周囲を囲まれた nodata は、最も低い縁の高さで埋めます。座標参照系のない DEM はメートル単位とみなします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Water depth at the start (m)</source>
      <translation>初期水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Inflow points</source>
      <translation>流入点</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Hydrograph (time_s, q_m3s)</source>
      <translation>ハイドログラフ（time_s、q_m3s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>The discharge at each inflow point: linear between rows, and zero after the last.</source>
      <translation>各流入点の流量です。行の間は直線で補間し、最終行より後は 0 とします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Gauge points</source>
      <translation>観測点</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Roughness by cell (Manning's n)</source>
      <translation>セル別のマニングの粗度係数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Where this raster has no value, the single roughness applies.</source>
      <translation>このラスタに値がない場所では、一律の粗度係数を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Greatest depth (m)</source>
      <translation>最大浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Greatest speed (m/s)</source>
      <translation>最大流速（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Arrival time (s)</source>
      <translation>到達時間（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Depth at the end (m)</source>
      <translation>終了時の浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Series at the gauges</source>
      <translation>観測点の時系列</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Error of the volume balance (share)</source>
      <translation>水収支の誤差（比率）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Cell updates</source>
      <translation>セル更新数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Time spent stepping (s)</source>
      <translation>計算の所要時間（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Water supplied (m³)</source>
      <translation>供給水量（m³）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>Water that left the DEM (m³)</source>
      <translation>DEM の外への流出量（m³）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/flood.py" />
      <source>A series needs both gauge points and the series output.</source>
      <translation>時系列を得るには、観測点と時系列の出力先を両方指定してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Print hazard maps</source>
      <translation>ハザードマップの印刷</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Prints an A3 PDF for each dam, with its flood depth, arrival times and breach point.</source>
      <translation>浸水深、到達時間、決壊地点を示す A3 判の PDF を、ため池ごとに作成します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>The study folder of a breach or assessment run. To print only some dams, give the dams too. To change the look, choose "Edit the hazard map layout" in the Tameike Risk menu.</source>
      <translation>決壊氾濫解析または一括評価の解析フォルダ。一部のため池だけを印刷するときは、ため池も指定します。体裁を変えるには、「ため池リスク評価」メニューの「ハザードマップのレイアウトを編集」を選びます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>The map shows the stored flood and simulates nothing. It is a draft: add shelters and routes, and check it on site, before you publish it.</source>
      <translation>保存済みの解析結果を描くだけで、解析は行いません。地図は素案です。公表の前に避難所と避難経路を加え、現地で確認してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Study folder</source>
      <translation>解析フォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Base map</source>
      <translation>背景地図</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Layers to draw under the flood, the topmost first. Without any, the terrain is shaded.</source>
      <translation>浸水想定区域の下に描くレイヤを、上から順に指定します。指定しなければ地形の陰影図を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Layers over the flood</source>
      <translation>浸水想定区域に重ねるレイヤ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Such as shelters and evacuation routes. They keep their styles and join the legend.</source>
      <translation>避難所や避難経路などです。レイヤのスタイルのまま描き、凡例にも加えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Credits</source>
      <translation>作成者・出典</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Printed at the foot of each map: your office, and the sources of your data and base map.</source>
      <translation>各図の下端に印刷します。作成機関名と、データや背景地図の出典を入力してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Print layout</source>
      <translation>印刷レイアウト</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>A layout of this project, in place of the standard one.</source>
      <translation>標準のレイアウトの代わりに使う、このプロジェクトのレイアウトです。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Layout template (.qpt)</source>
      <translation>レイアウトテンプレート（.qpt）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Elevation (DEM, m)</source>
      <translation>標高（DEM、m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>For shading the terrain, if the study's DEM has been moved.</source>
      <translation>解析に使った DEM を移動したときに、陰影図のために指定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Folder of PDFs</source>
      <translation>PDF の出力フォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Maps printed</source>
      <translation>作成した図の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Choose a folder to write to.</source>
      <translation>出力先のフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>Maps printed: {done:,} of {total:,}, in {folder}</source>
      <translation>{total:,} 枚中 {done:,} 枚の図を {folder} に作成しました。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>The project has no layout called {name}.</source>
      <translation>プロジェクトに「{name}」というレイアウトがありません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/hazardmap.py" />
      <source>{path} cannot be read, so the maps have no background. Give the DEM or a base map.</source>
      <translation>{path} を読み込めないため、図に背景がありません。DEM または背景地図を指定してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>As the file states</source>
      <translation>ファイルの記載どおり</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Used only where neither the heading nor the cell gives a unit.</source>
      <translation>見出しにもセルにも単位がないときだけ使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Thousand m³</source>
      <translation>千m³</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Ten thousand m³</source>
      <translation>万m³</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Not stated</source>
      <translation>指定なし</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>North, as in surveys</source>
      <translation>北向き（測量の座標）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>East, as in GIS</source>
      <translation>東向き（GIS の座標）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Unit of storage</source>
      <translation>総貯水量の単位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Unit of water surface</source>
      <translation>満水面積の単位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Unit of catchment area</source>
      <translation>流域面積の単位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Direction of X</source>
      <translation>X 軸の向き</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>For plane coordinates.</source>
      <translation>平面直角座標のときに使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>34.2839 means 34°28′39″</source>
      <translation>34.2839 を 34°28′39″ と読む</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Import a pond register</source>
      <translation>ため池台帳の取り込み</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Turns the national pond list or a local register into points with the fields that the other tools read. It keeps every row and column, and flags duplicates, abandoned ponds, and positions and sizes that look wrong.</source>
      <translation>全国のため池一覧や自治体の台帳を、ほかのツールで使えるフィールドを持つポイントに変換します。行と列はすべて残し、重複、廃止済みのため池、疑わしい位置や規模に印を付けます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>CSV, text or XLSX files as you received them, with headings such as 名称, 緯度, 経度, 堤高(m) and 総貯水量(千m3).</source>
      <translation>名称、緯度、経度、堤高(m)、総貯水量(千m3) などの見出しがある CSV、テキスト、XLSX ファイル。受け取ったままで使えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Blank, 0 and 9999 mean unknown. Latitude and longitude are JGD2011 unless you choose another system. If a unit or a plane zone is unclear, the tool stops and names the option.</source>
      <translation>空欄、0、9999 は不明として扱います。緯度・経度は、ほかの座標参照系を選ばない限り JGD2011 とします。単位や平面直角座標の系が分からないときは処理を止め、指定すべき項目を案内します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Register files (CSV or XLSX)</source>
      <translation>台帳ファイル（CSV または XLSX）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Coordinate system</source>
      <translation>座標参照系</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Needed only for plane coordinates, or for degrees on the old Tokyo datum.</source>
      <translation>平面直角座標か、旧日本測地系の経緯度のときだけ必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdams.py" />
      <source>Dams</source>
      <translation>ため池</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdem.py" />
      <source>Import elevation (GSI DEM)</source>
      <translation>標高の取り込み（国土地理院 DEM）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdem.py" />
      <source>Joins GSI elevation tiles into one raster, keeping their own grid and heights.</source>
      <translation>国土地理院の標高タイルを、格子と標高値を変えずに 1 つのラスタに結合します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdem.py" />
      <source>基盤地図情報 数値標高モデル (DEM1A, 5A, 5B, 5C, 10A or 10B), as downloaded: XML files, ZIP files, a ZIP of ZIP files, or a folder.</source>
      <translation>基盤地図情報 数値標高モデル（DEM1A、5A、5B、5C、10A、10B）。ダウンロードしたままの XML、ZIP、ZIP をまとめた ZIP、またはフォルダを指定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdem.py" />
      <source>Where products overlap, the finest is used and coarser ones fill its gaps. Cells without a height, such as ponds and the sea, stay empty.</source>
      <translation>種類の違うデータが重なる場所では最も細かいものを使い、欠けた部分を粗いもので補います。池や海など標高のないセルは空のままにします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importdem.py" />
      <source>GSI elevation files or folders</source>
      <translation>国土地理院の標高ファイルまたはフォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Size of 10-digit mesh codes</source>
      <translation>10 桁のメッシュコードの区画サイズ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Year of tables that do not state it</source>
      <translation>調査年の記載がない表の調査年</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Import households and business (e-Stat)</source>
      <translation>世帯・事業所統計の取り込み（e-Stat）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Turns e-Stat downloads into one polygon layer of households, people, offices and employees.</source>
      <translation>e-Stat からダウンロードしたデータを、世帯数、人口、事業所数、従業者数を持つ 1 つのポリゴンレイヤにまとめます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Census and economic census mesh tables (統計データ), or small-area boundaries (小地域), as downloaded: ZIP, text or a folder. Mesh boundaries are not needed. Tables by municipality can replace the default floor area and crop yields.</source>
      <translation>国勢調査と経済センサスのメッシュ統計（統計データ）、または小地域の境界データ。ダウンロードしたままの ZIP、テキスト、フォルダを指定します。メッシュの境界データは不要です。市区町村別の表があれば、床面積と単収の既定値を置き換えられます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>A cell split between prefectures is added up; a file given twice is counted once. Where tables overlap, the newest is used, then the finest. Hidden counts stay empty.</source>
      <translation>都道府県をまたぐメッシュは合算し、同じファイルを 2 回指定しても 1 回だけ数えます。表が重なる場所では新しいものを、同じ年なら細かいものを使います。秘匿値は空のままにします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>e-Stat files or folders</source>
      <translation>e-Stat のファイルまたはフォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Tables by municipality</source>
      <translation>市区町村別の表</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Floor area, households by dwelling type, and rice and soy acreage and yield. For mesh tables, add the municipal boundaries or the list 市区町村別メッシュ・コード一覧.</source>
      <translation>床面積、住宅の建て方別世帯数、水稲と大豆の作付面積・単収の表です。メッシュ統計に使うときは、市区町村の境界データか「市区町村別メッシュ・コード一覧」も加えてください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importestat.py" />
      <source>Households and business</source>
      <translation>世帯・事業所統計</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>JGD2000 or JGD2011</source>
      <translation>JGD2000 または JGD2011</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Tokyo datum</source>
      <translation>旧日本測地系</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Needed only for a file that was renamed and has lost its .prj file.</source>
      <translation>ファイル名を変更し、.prj ファイルもないときだけ必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Datum</source>
      <translation>測地系</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Import land use (L03-b)</source>
      <translation>土地利用の取り込み（L03-b）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Joins sheets of the 100 m land-use mesh into one raster with today's codes.</source>
      <translation>100 m メッシュの土地利用データを、現行のコードで 1 つのラスタに結合します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>国土数値情報 土地利用細分メッシュ (L03-b or L03-b-u) of any year, as downloaded: ZIP files, shapefiles, GeoJSON, the raster edition, or a folder.</source>
      <translation>国土数値情報 土地利用細分メッシュ（L03-b または L03-b-u、年度は問いません）。ダウンロードしたままの ZIP、シェープファイル、GeoJSON、ラスタ版、またはフォルダを指定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Where years overlap, the newest is used. Sheets on the Tokyo datum are shifted to the nearest cell on JGD. The urban kinds of building land are joined into one class.</source>
      <translation>年度の違うデータが重なる場所では最新のものを使います。旧日本測地系のデータは、世界測地系の最も近いセルに移します。都市地域版で細分された建物用地は 1 つの区分にまとめます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Land-use files or folders</source>
      <translation>土地利用のファイルまたはフォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importlanduse.py" />
      <source>Land use</source>
      <translation>土地利用</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Station name</source>
      <translation>観測所名</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>For a file that names no station. If empty, the file's name is used.</source>
      <translation>観測所名の記載がないファイルに使います。空欄ならファイル名を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Duration of unlabelled yearly maxima (h)</source>
      <translation>継続時間の記載がない年最大雨量の継続時間（時間）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>For your own table with years in the first column and a station in each other one.</source>
      <translation>1 列目が年、2 列目以降が各観測所という独自の表に使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Also import the 10-minute maxima</source>
      <translation>最大 10 分間雨量も取り込む</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Import JMA rain</source>
      <translation>雨量の取り込み（気象庁）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Joins JMA's rain files into one table, from which design rain can be worked out.</source>
      <translation>気象庁の雨量ファイルを、確率雨量の計算に使える 1 つの表にまとめます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Hourly or daily CSV downloads (過去の気象データ・ダウンロード), or yearly tables copied from JMA's pages. Choose any number of files or a folder, in any order.</source>
      <translation>「過去の気象データ・ダウンロード」の時別値・日別値の CSV、または気象庁のページからコピーした年ごとの値の表。ファイルの数と順序は問いません。フォルダも指定できます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Missing and doubtful values stay empty; they are never zero. The time is the end of the period, so the hour stamped 0:00 belongs to the day before.</source>
      <translation>欠測値と疑問値は 0 にせず、空のままにします。時刻は期間の終わりを表すので、0:00 の時間雨量は前日の分です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>JMA files or folder</source>
      <translation>気象庁のファイルまたはフォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/importrain.py" />
      <source>Observed rain</source>
      <translation>観測雨量</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Count only homes where walking is difficult</source>
      <translation>歩行が困難になる住宅等だけを数える</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>The criteria leave out homes whose evacuation the flood would not make difficult.</source>
      <translation>指定基準では、浸水しても避難が困難にならない住宅等を除きます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Screen for priority ponds and facilities</source>
      <translation>防災重点ため池の判定と浸水施設</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Reports which criteria for 防災重点農業用ため池 each pond meets, and lists the facilities that each flood reaches, with depth and arrival time. It screens; it designates nothing.</source>
      <translation>各ため池が防災重点農業用ため池のどの指定基準に該当するかを示し、浸水する施設を浸水深・到達時間とともに一覧にします。一次判定であり、指定を行うものではありません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>A study folder, and the land use or a building layer. For criterion 4, add the dams with 1 in a field named special.</source>
      <translation>解析フォルダと、土地利用または建物のレイヤ。基準 4 を判定するには、special フィールドに 1 を入れたため池も指定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Every building, all building land and every facility counts as a home. Distances are from the pond's outline if you give one, else from its point.</source>
      <translation>建物、建物用地、施設はすべて住宅等とみなします。距離は、池の外形があればその縁から、なければため池の点から測ります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Buildings</source>
      <translation>建物</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Used in place of building land.</source>
      <translation>建物用地の代わりに使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Facilities (schools, hospitals, shelters)</source>
      <translation>施設（学校、病院、避難所）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Pond outlines</source>
      <translation>池の外形</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Matched by dam_id, or else by lying at the dam's point.</source>
      <translation>dam_id で対応付けます。なければ、ため池の点の位置で対応付けます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Screened dams</source>
      <translation>ため池の判定結果</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/legalscreening.py" />
      <source>Facilities reached</source>
      <translation>浸水する施設</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Monte Carlo</source>
      <translation>モンテカルロ法</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Exact integration</source>
      <translation>厳密な積分</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Leave empty to use the value of the grass cover.</source>
      <translation>空欄なら植生の状態に応じた値を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Grass cover, where unknown</source>
      <translation>植生の状態（不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Duration of a flood (h)</source>
      <translation>洪水の継続時間（時間）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Fragility curves</source>
      <translation>フラジリティ曲線</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Exact integration has no sampling error, so it is better for very small probabilities.</source>
      <translation>厳密な積分には標本誤差がないため、ごく小さい確率に適しています。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Number of trials</source>
      <translation>試行回数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Least number of discharges on a curve</source>
      <translation>曲線上の流量の最小点数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Landward slope, where unknown (1:n)</source>
      <translation>裏法勾配（1:n、不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Mean error of the water level, where unknown (m)</source>
      <translation>水位誤差の平均（m、不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Standard deviation of the water level, where unknown (m)</source>
      <translation>水位の標準偏差（m、不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Standard deviation of the crest level, where unknown (m)</source>
      <translation>天端高の標準偏差（m、不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Critical velocity of the grass (m/s)</source>
      <translation>植生の限界流速（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Standard deviation of the critical velocity (m/s)</source>
      <translation>限界流速の標準偏差（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Work limit of the grass (m³/s²)</source>
      <translation>植生の限界仕事量（m³/s²）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Friction factor of the slope</source>
      <translation>法面の摩擦係数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Discharge coefficient of the crest</source>
      <translation>天端の流量係数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>1 is on the safe side. An ideal broad-crested weir has 0.5443.</source>
      <translation>1 は安全側の値です。理想的な広頂堰では 0.5443 です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Use only simulated floods with a peak near (m³/s)</source>
      <translation>使用する計算洪水のピーク流量の目安（m³/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>How near, as a share of that peak</source>
      <translation>目安からの許容幅（ピーク流量に対する比率）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Sort simulated floods by their time above (m³/s)</source>
      <translation>計算洪水を超過時間で分類する基準流量（m³/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Leave empty to use half the peak.</source>
      <translation>空欄ならピーク流量の半分を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>River bank failure by overflow</source>
      <translation>河川堤防の越流破堤確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Finds how likely overflow is to wear through each stretch of a river bank, at each discharge and in a year, under one or more climates. With a damage for each section it gives the risk.</source>
      <translation>河川堤防の各区間が越流侵食で破堤する確率を、流量別と年あたりで求めます。複数の気候条件を比較できます。区間ごとの被害額があれば年期待被害額も求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Bank segments with crest_m and a rating curve Q = a (H + b)² in rating_a and rating_b; section, branch and kp_km to join them. A table of peak discharges with q_m3s, p_exceed or return_yr, and climate.</source>
      <translation>天端高 crest_m と、H-Q 式 Q = a (H + b)² の係数 rating_a、rating_b を持つ堤防の小区間。小区間は section、branch、kp_km でつなぎます。ほかに、q_m3s、p_exceed または return_yr、climate を持つピーク流量の表。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Losing the grass counts as a breach, and a breach spares the banks downstream. Seepage, waves and scour are not assessed. The work limits of average and poor grass were not checked against their source.</source>
      <translation>植生が失われた時点で破堤とし、破堤すればその下流の堤防は破堤しないものとします。浸透、波浪、洗掘は評価しません。普通と不良の植生の限界仕事量は、出典と照合していません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Bank segments</source>
      <translation>堤防の小区間</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Statistics of the peak discharge</source>
      <translation>ピーク流量の統計</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Simulated floods</source>
      <translation>計算洪水の波形</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>A table with flood, time_h and q_m3s. Without it, floods rise and fall as a cosine.</source>
      <translation>flood、time_h、q_m3s を持つ表です。指定しなければ余弦波形を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Damage by section</source>
      <translation>区間別の被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>A table with section and damage_jpy. The segments may hold damage_jpy instead.</source>
      <translation>section と damage_jpy を持つ表です。代わりに小区間に damage_jpy を持たせることもできます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Assessed segments</source>
      <translation>小区間の評価結果</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/levee.py" />
      <source>Sections, by climate</source>
      <translation>区間の評価結果（気候条件別）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>Liquefaction probability</source>
      <translation>液状化の確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>Finds how likely each embankment is to liquefy, and the yearly probability that its crest then settles enough to breach. With boring logs it also gives FL and PL.</source>
      <translation>堤体が液状化する確率と、それによる堤頂の沈下で決壊する年確率を求めます。ボーリング柱状図があれば FL 値と PL 値も求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>Dams with height_m, and either pga_g or a seismic hazard. freeboard, spt_n and fines_pct improve the result. The probability of failure also needs a settlement curve or the field settle_m.</source>
      <translation>height_m のあるため池と、pga_g または地震ハザード。freeboard、spt_n、fines_pct があれば精度が上がります。決壊確率を求めるには、沈下曲線または settle_m フィールドも必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>Unknown soil is a loose silty sand (N 9, 20 % fines) at half the dam's height, as in a Korean study. It liquefies in almost any strong Japanese earthquake, so use a hazard curve and measured N values. FL and PL do not replace a check to the design code.</source>
      <translation>土質が不明なときは、韓国の研究にならい、堤高の半分の深さに緩いシルト質砂（N 値 9、細粒分 20 %）があるものとします。この土は日本の強い地震ではほぼ必ず液状化するため、ハザードカーブと実測の N 値を使ってください。FL 値と PL 値は、設計基準による照査に代わるものではありません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>Assessed dams</source>
      <translation>ため池の評価結果</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/liquefaction.py" />
      <source>N values and FL of the boring logs</source>
      <translation>ボーリング柱状図の N 値と FL 値</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/layout.py" />
      <source>Pond hazard map</source>
      <translation>ため池ハザードマップ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/layout.py" />
      <source>The layout has no map. Add one, with the item ID map.</source>
      <translation>レイアウトに地図がありません。アイテム ID を map とした地図を追加してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/layout.py" />
      <source>{file} is not a layout template. Save one with Layout &gt; Save as Template.</source>
      <translation>{file} はレイアウトテンプレートではありません。「レイアウト」&gt;「テンプレートとして保存」で作成してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/printing.py" />
      <source>Flood depth</source>
      <translation>浸水深</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/printing.py" />
      <source>Breach point</source>
      <translation>決壊地点</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/printing.py" />
      <source>Pond</source>
      <translation>ため池</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/printing.py" />
      <source>Arrival time</source>
      <translation>到達時間</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/vector_styles.py" />
      <source>Sized by yearly risk</source>
      <translation>円の大きさは年期待被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/vector_styles.py" />
      <source>Sized by damage</source>
      <translation>円の大きさは被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/vector_styles.py" />
      <source>Spillway unknown (taken as 1/1)</source>
      <translation>洪水吐不明（確率 1/1 と仮定）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/maps/vector_styles.py" />
      <source>Not assessed</source>
      <translation>未評価</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Empty takes the DEM's own resolution, at least 5 m. Half the size takes about eight times as long.</source>
      <translation>空欄なら DEM の解像度（最小 5 m）を使います。サイズを半分にすると、時間は約 8 倍かかります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Ponds in series fail together</source>
      <translation>重ね池の連鎖決壊を考慮する</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>A pond that the flood reaches breaches too, with the upper storage added to its own.</source>
      <translation>氾濫流が達したため池も決壊するものとし、上流の貯水量をその貯水量に加えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Peak outflow formula</source>
      <translation>ピーク流出量の算定式</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Factor on the peak outflow</source>
      <translation>ピーク流出量の倍率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Hydrograph shape</source>
      <translation>ハイドログラフの形状</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Manning's n (s/m^(1/3))</source>
      <translation>マニングの粗度係数（s/m^(1/3)）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Take Manning's n from the land use</source>
      <translation>粗度係数を土地利用から決める</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Sea level (m)</source>
      <translation>海面の標高（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Ground at or below it is sea, and lets water out. The land use's sea needs no setting.</source>
      <translation>この標高以下を海とし、水を流出させます。土地利用の海水域には設定は不要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Simulated time (s)</source>
      <translation>計算時間（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Empty runs each flood until it stops growing: at least one hour and at most six.</source>
      <translation>空欄なら浸水が広がらなくなるまで計算します（最短 1 時間、最長 6 時間）。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Walking difficulty: lower speed limit (m/s)</source>
      <translation>歩行困難度：流速の下側のしきい値（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Walking difficulty: upper speed limit (m/s)</source>
      <translation>歩行困難度：流速の上側のしきい値（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Most cells in one flood</source>
      <translation>1 回の解析のセル数の上限</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>A flood that needs more fails. A cell takes about 75 bytes of memory.</source>
      <translation>上限を超える解析は失敗します。1 セルあたり約 75 バイトのメモリを使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Most time steps in one flood</source>
      <translation>1 回の解析の時間ステップ数の上限</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Dask scheduler address</source>
      <translation>Dask スケジューラのアドレス</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Runs the floods on a cluster that you trust. Leave it empty to use this computer.</source>
      <translation>信頼できるクラスタで氾濫解析を実行します。このパソコンで実行するときは空欄にします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Corrected breach points</source>
      <translation>修正した決壊地点</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Points with a dam_id, at the embankment's downstream toe. Start from the breach points output.</source>
      <translation>堤体の下流法尻に置いた、dam_id を持つポイントです。出力された決壊地点を編集して作れます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Terrain edits (culverts and walls)</source>
      <translation>地形の修正（暗渠と壁）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>A bare line is a culvert, cut between its ends. Optional fields: action (cut or raise), width_m, and height_m or level_m.</source>
      <translation>属性のないラインは暗渠とみなし、両端の間を掘り下げます。任意のフィールド：action（cut または raise）、width_m、height_m または level_m。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Yearly risk (JPY a cell)</source>
      <translation>年期待被害額（円/セル）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Walking difficulty</source>
      <translation>歩行困難度</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Flood extents</source>
      <translation>浸水想定区域</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Breach points</source>
      <translation>決壊地点</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>Keeps each dam's flood. Choose the same folder next time, and only what changed is simulated.</source>
      <translation>ため池ごとの解析結果を保存します。次回も同じフォルダを選ぶと、変更のあったため池だけを解析します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/breach.py" />
      <source>The floods will not be kept. For a long run, choose a study folder.</source>
      <translation>氾濫解析の結果は保存されません。時間のかかる実行では、解析フォルダを指定してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Cell size for catchments (m)</source>
      <translation>流域解析のセルサイズ（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Empty takes the DEM's own, and at least 5 m.</source>
      <translation>空欄なら DEM の解像度（最小 5 m）を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Least area that makes a valley line (ha)</source>
      <translation>谷線とみなす最小の集水面積（ha）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Where the DEM shows no pond, the dam is put on the nearest valley line within 60 m.</source>
      <translation>DEM で池が見つからないときは、60 m 以内で最も近い谷線上にため池があるものとします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Largest believable catchment (km²)</source>
      <translation>妥当とみなす流域面積の上限（km²）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/catchment.py" />
      <source>Daily rain for the concentration time, without design rain (mm)</source>
      <translation>洪水到達時間に使う日雨量（mm、確率雨量がないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Threads (0 uses every core)</source>
      <translation>スレッド数（0 は全コア）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Random seed</source>
      <translation>乱数シード</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Good grass</source>
      <translation>良好な植生</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Average grass</source>
      <translation>普通の植生</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Poor grass</source>
      <translation>不良な植生</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/common.py" />
      <source>Bare soil</source>
      <translation>裸地</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Larger spillway: cost a dam (JPY)</source>
      <translation>洪水吐の拡幅：1 か所あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Larger spillway: cost for each m³/s of new capacity (JPY)</source>
      <translation>洪水吐の拡幅：流下能力 1 m³/s あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Full repair: cost a dam (JPY)</source>
      <translation>全面改修：1 か所あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Full repair: cost for each m of crest (JPY)</source>
      <translation>全面改修：堤頂長 1 m あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Lowered water level: cost a dam (JPY)</source>
      <translation>低水位管理：1 か所あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Lowered water level: cost for each m³ of water given up (JPY)</source>
      <translation>低水位管理：減らす貯水量 1 m³ あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Decommissioning: cost a dam (JPY)</source>
      <translation>廃止：1 か所あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Decommissioning: cost for each m³ of storage (JPY)</source>
      <translation>廃止：総貯水量 1 m³ あたりの費用（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>These works are offered to every dam once either of their costs is given. The two are added.</source>
      <translation>どちらかの費用を入力すると、この対策をすべてのため池で検討します。2 つの費用は合算します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Budget (JPY)</source>
      <translation>予算（円）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Service life (years)</source>
      <translation>供用期間（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Discount rate (%)</source>
      <translation>割引率（%）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Appraisals of public works commonly use 4.</source>
      <translation>公共事業の評価では一般に 4 を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>New spillway: return period (years)</source>
      <translation>改修後の洪水吐：確率年（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>New spillway: multiple of that flood</source>
      <translation>改修後の洪水吐：その洪水流量に対する倍率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Lowering of the water level (m)</source>
      <translation>水位の低下量（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Yearly probability after the works, where it is not recomputed</source>
      <translation>対策後の年確率（再計算しないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>For slip and earthquake after a full repair, and for overflow without design rain.</source>
      <translation>全面改修後のすべりと地震、および確率雨量がないときの越流に使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>A breached dam is rebuilt as it was</source>
      <translation>決壊したため池は原形復旧とする</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Number of dams in the top group</source>
      <translation>上位グループのため池数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Untested banks that would prove weak (%)</source>
      <translation>未調査の堤体が軟弱と判明する割合（%）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/decisions.py" />
      <source>Least chance worth listing (%)</source>
      <translation>一覧に載せる最小の確率（%）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Seismic hazard</source>
      <translation>地震ハザード</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>J-SHIS hazard curves (JSON or CSV, as files, folders or ZIPs), of which each dam takes its own 1 km mesh. Or a table with pga_min_g, pga_max_g, mag_min, mag_max and annual_rate.</source>
      <translation>J-SHIS のハザードカーブ（JSON または CSV のファイル、フォルダ、ZIP）です。各ため池には、その位置の 1 km メッシュのカーブを使います。pga_min_g、pga_max_g、mag_min、mag_max、annual_rate を持つ表も使えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Boring logs</source>
      <translation>ボーリング柱状図</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>XML files, folders or ZIPs. A dam takes the log that its field boring names, else those near it.</source>
      <translation>XML のファイル、フォルダ、ZIP です。各ため池には boring フィールドで指定した柱状図を、指定がなければ近くの柱状図を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Crest settlement against residual strength</source>
      <translation>残留強度と堤頂沈下量の関係</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>A table with sr_ratio (or sr_kpa) and s_over_h. The dams may hold settle_m instead.</source>
      <translation>sr_ratio（または sr_kpa）と s_over_h を持つ表です。代わりにため池に settle_m を持たせることもできます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Probability of a breach against overtopping depth</source>
      <translation>越流水深と決壊確率の関係</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>A table with overtopping_depth_m and p_fail. The default is 0 at 0.15 m, 0.25 at 0.6 m and 1 at 1 m.</source>
      <translation>overtopping_depth_m と p_fail を持つ表です。既定値は 0.15 m で 0、0.6 m で 0.25、1 m で 1 です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Magnitude on a hazard curve</source>
      <translation>ハザードカーブに使うマグニチュード</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>One magnitude, or several with weights: 7.0:0.4; 8.0:0.6</source>
      <translation>1 つの値か、重み付きの複数の値を入力します。例：7.0:0.4; 8.0:0.6</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Amplification of velocity by the ground, where arv is unknown</source>
      <translation>地盤の速度増幅率（arv が不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Empty takes 1. J-SHIS publishes it as ARV.</source>
      <translation>空欄なら 1 とします。J-SHIS が ARV として公開しています。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Acceleration for each unit of velocity (cm/s² per cm/s)</source>
      <translation>速度に対する加速度の比（cm/s² ÷ cm/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Empty converts through the JMA intensity. A usual ratio is 11.</source>
      <translation>空欄なら計測震度を介して換算します。一般的な比は 11 です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Period of a hazard curve that names none (years)</source>
      <translation>期間の記載がないハザードカーブの期間（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Use the nearest mesh with a hazard curve within (km)</source>
      <translation>ハザードカーブのある最寄りメッシュを探す距離（km）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Planning period for earthquakes (years)</source>
      <translation>地震の評価期間（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Where a mesh has a 30-year and a 50-year curve, the nearer is used.</source>
      <translation>メッシュに 30 年と 50 年のカーブがあるときは、近いほうを使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>By the depth of overtopping</source>
      <translation>越流水深に応じて決壊</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>At any overtopping</source>
      <translation>越流すれば必ず決壊</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>N value, where unknown</source>
      <translation>N 値（不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Fines content, where unknown (%)</source>
      <translation>細粒分含有率（%、不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Depth of the layer / dam height, where unknown</source>
      <translation>対象層の深さ÷堤高（不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Acceleration at the crest / at the base</source>
      <translation>堤頂の加速度÷基礎の加速度</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Hammer energy / 60 %</source>
      <translation>ハンマーのエネルギー効率÷60 %</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Unit weight above the water table (kN/m³)</source>
      <translation>地下水位より上の単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Unit weight below the water table (kN/m³)</source>
      <translation>地下水位より下の単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Friction angle that caps the residual strength (°)</source>
      <translation>残留強度の上限を決める内部摩擦角（°）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Use the lower curve of residual strength</source>
      <translation>残留強度に下側の曲線を使う</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>When a settled crest breaches</source>
      <translation>堤頂沈下後の決壊の判定</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Use boring logs within (m)</source>
      <translation>ボーリング柱状図を探す距離（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Acceleration at the base, where pga_g is unknown (g)</source>
      <translation>基礎の加速度（g、pga_g が不明なとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Magnitude, without a seismic hazard</source>
      <translation>マグニチュード（地震ハザードがないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>The default of 6.5 comes from a Korean study. Japanese earthquakes are often larger.</source>
      <translation>既定値の 6.5 は韓国の研究によります。日本の地震はこれより大きいことがよくあります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Yearly probability of the design earthquake</source>
      <translation>設計地震の年確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>The default is 10 % in 100 years.</source>
      <translation>既定値は 100 年間で 10 % に相当します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>FL: design motion</source>
      <translation>FL 値：設計地震動</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>FL: ground class</source>
      <translation>FL 値：地盤種別</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>FL: seismic zone</source>
      <translation>FL 値：地域区分</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>For dams with soil data</source>
      <translation>土質データのあるため池のみ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>For every dam, on default soil if need be</source>
      <translation>すべてのため池（必要なら既定の土質を使用）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Never</source>
      <translation>考慮しない</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Deformation model</source>
      <translation>変形量のモデル</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Include failure by liquefaction</source>
      <translation>液状化による決壊の考慮</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>The default soil liquefies in almost any strong earthquake, so it cannot tell dams apart.</source>
      <translation>既定の土質は強い地震でほぼ必ず液状化するため、ため池ごとの差が出ません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Yegian: predominant period of the shaking (s)</source>
      <translation>Yegian：地震動の卓越周期（秒）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>The deformation grows with the square of this period.</source>
      <translation>変形量はこの周期の 2 乗に比例します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Bray: shear-wave velocity of the bank (m/s)</source>
      <translation>Bray：堤体の S 波速度（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Bray: spectral acceleration / peak acceleration</source>
      <translation>Bray：応答加速度÷最大加速度</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Deformation that counts as heavy damage (m)</source>
      <translation>大被害とみなす変形量（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Crest settlement / sliding deformation</source>
      <translation>堤頂沈下量÷すべり変形量</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/earthquake.py" />
      <source>Scatter of the safety factor after liquefaction (ln)</source>
      <translation>液状化後の安全率のばらつき（対数標準偏差）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>A table with the fields station, duration_h, return_yr and rain_mm.</source>
      <translation>station、duration_h、return_yr、rain_mm のフィールドを持つ表です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Observed hourly rain</source>
      <translation>観測時間雨量</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>The imported rain record. It gives storms their shape; the Monte Carlo method needs it.</source>
      <translation>取り込んだ雨量記録です。降雨波形に使います。モンテカルロ法では必須です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Runoff coefficient where a dam has none</source>
      <translation>流出係数（ため池に値がないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Use each catchment's concentration time in place of one hour</source>
      <translation>1 時間の代わりに各流域の洪水到達時間を使う</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Small catchments peak in under an hour, so this raises their inflow.</source>
      <translation>小さな流域は 1 時間未満でピークに達するため、流入量が大きくなります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Kadoya's constant where a dam has no concentration time</source>
      <translation>角屋式の定数（洪水到達時間がないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Weir coefficient, for a capacity from the spillway's width</source>
      <translation>越流係数（洪水吐の幅から流下能力を求めるとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>About 1.5 for a plain channel, 1.7 for a broad crest and 2.1 for a rounded crest.</source>
      <translation>水路流入式で約 1.5、広頂堰で約 1.7、円弧堰で約 2.1 です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Freeboard that a flood must leave free (m)</source>
      <translation>洪水時に確保する余裕高（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Starting level below full water (m)</source>
      <translation>初期水位の満水位からの低下量（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Only the methods that route the flood through the pond use it.</source>
      <translation>貯留計算を行う方法だけで使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Overflow method</source>
      <translation>越流の評価方法</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Longest return period of overflow (years)</source>
      <translation>越流を評価する最大の確率年（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Sampled range of the runoff coefficient (±)</source>
      <translation>流出係数の変動幅（±）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Monte Carlo: number of storms</source>
      <translation>モンテカルロ法：降雨の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Monte Carlo: route each storm through the pond</source>
      <translation>モンテカルロ法：降雨ごとに貯留計算を行う</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Monte Carlo: Gumbel location of the 72-hour rain (mm)</source>
      <translation>モンテカルロ法：72 時間雨量の位置母数（mm）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Leave both Gumbel values empty to fit them to the record.</source>
      <translation>グンベル分布の母数を両方とも空欄にすると、観測記録から推定します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Monte Carlo: Gumbel scale of the 72-hour rain (mm)</source>
      <translation>モンテカルロ法：72 時間雨量の尺度母数（mm）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Erosion: number of trials</source>
      <translation>侵食：試行回数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Erosion: cover of the slope where a dam has none</source>
      <translation>侵食：法面の植生（ため池に値がないとき）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Erosion: work that strips the cover (m³/s²)</source>
      <translation>侵食：植生の限界仕事量（m³/s²）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Empty takes each cover's own. Those of average and poor grass are unverified.</source>
      <translation>空欄なら植生の状態に応じた値を使います。普通と不良の植生の値は出典と照合していません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Erosion: standard deviation of the crest level (m)</source>
      <translation>侵食：堤頂標高の標準偏差（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>Erosion: share of the crest that overflows (%)</source>
      <translation>侵食：堤頂のうち越流する割合（%）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/overflow.py" />
      <source>An uneven crest overflows at its low spots, which erode sooner.</source>
      <translation>堤頂に不陸があると低い箇所に越流が集中し、侵食が早まります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Your own prices</source>
      <translation>独自の単価表</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Replaces any unit price or damage rate. Start from the price table template.</source>
      <translation>任意の単価や被害率を置き換えます。「単価表のひな形」を編集して作れます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>2005 (as in the published method)</source>
      <translation>平成17年版（2005、原論文と同じ）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>2025</source>
      <translation>令和7年版（2025）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>A: under 1/1000</source>
      <translation>A：1/1000 未満</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>B: 1/1000 to 1/500</source>
      <translation>B：1/1000～1/500</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>C: 1/500 or steeper</source>
      <translation>C：1/500 以上</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>1 to 2 days</source>
      <translation>1～2 日</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>3 to 4 days</source>
      <translation>3～4 日</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>5 to 6 days</source>
      <translation>5～6 日</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>7 days or more</source>
      <translation>7 日以上</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Edition of the damage rates</source>
      <translation>被害率の版</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Prefecture</source>
      <translation>都道府県</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Sets the house value. Automatic reads it from the layers, else takes a mean.</source>
      <translation>家屋評価額を決めます。「自動」はレイヤから判定し、判定できなければ平均値を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Least depth that does damage (m)</source>
      <translation>被害が生じる最小の浸水深（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>A film of water costs as much as water up to the floor. Raise this to omit it.</source>
      <translation>ごく浅い浸水も床下浸水と同じ被害額になります。除くにはこの値を大きくします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Ground slope group</source>
      <translation>地盤勾配の区分</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Time that crops stay under water</source>
      <translation>農作物の冠水日数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Depth of the deposit (m)</source>
      <translation>土砂堆積厚（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Above 0, the rates for sediment apply to the whole flood.</source>
      <translation>0 より大きいと、浸水区域全体に土砂堆積の被害率を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Construction cost of a golf course (JPY/m²)</source>
      <translation>ゴルフ場の造成費（円/m²）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Mean number of storeys</source>
      <translation>建物の平均階数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>From 3 storeys, only the assets of the lowest two are counted.</source>
      <translation>3 階建て以上では、2 階までの資産だけを数えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Count cars</source>
      <translation>自動車の被害を含める</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Count households' clean-up and extra living costs</source>
      <translation>家庭の応急対策費用（清掃・代替活動）を含める</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Count the assets of farm households</source>
      <translation>農漁家の資産を含める</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/pricing.py" />
      <source>Needs the number of farm households in a statistics field named farms.</source>
      <translation>統計の farms フィールドに農漁家数が必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/rank.py" />
      <source>Rank dams with an unknown spillway too</source>
      <translation>洪水吐が不明なため池にも順位を付ける</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/rank.py" />
      <source>Their probability is taken as 1, so they tend to fill the top of the list.</source>
      <translation>確率を 1 とするため、上位を占めやすくなります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Surveyed sections</source>
      <translation>実測断面</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>One row a point, with dam_id, zone, x_m and z_m. Rows without a zone are the surface, listed from the pond to downstream. A zone's rows go around its outline and give its gamma_knm3, c_kpa, phi_deg and k_ms.</source>
      <translation>1 行が 1 点で、dam_id、zone、x_m、z_m を持つ表です。zone が空欄の行は地表面で、池側から下流側へ順に並べます。ゾーンの行は外形に沿って並べ、gamma_knm3、c_kpa、phi_deg、k_ms を入力します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default soil: unit weight (kN/m³)</source>
      <translation>既定の土質：単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default soil: cohesion (kPa)</source>
      <translation>既定の土質：粘着力（kPa）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default soil: friction angle (°)</source>
      <translation>既定の土質：内部摩擦角（°）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default soil: permeability (m/s)</source>
      <translation>既定の土質：透水係数（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>How the soil holds water</source>
      <translation>土の水分特性</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default upstream slope (1:n)</source>
      <translation>既定の上流法勾配（1:n）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default downstream slope (1:n)</source>
      <translation>既定の下流法勾配（1:n）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Default crest width (m)</source>
      <translation>既定の堤頂幅（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Empty takes a fifth of the height plus 2 m, and at least 3 m.</source>
      <translation>空欄なら堤高の 1/5 に 2 m を加えた値（最小 3 m）とします。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Modified Fellenius</source>
      <translation>修正フェレニウス法</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Bishop</source>
      <translation>簡易ビショップ法</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Slip method</source>
      <translation>すべりの計算方法</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Assess slip on default soil for dams without soil data</source>
      <translation>土質データのないため池も既定の土質ですべりを評価する</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>It takes a few seconds a dam. The results are marked as assumed.</source>
      <translation>1 か所あたり数秒かかります。結果は「仮定あり」になります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Seismic coefficient during the rain</source>
      <translation>降雨時の水平震度</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Leave it at 0 for ranking. Design checks use 0.10 to 0.15.</source>
      <translation>順位付けでは 0 のままにします。設計の照査では 0.10～0.15 を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Least depth of a slide (m)</source>
      <translation>すべり面の最小深さ（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Also try weak soil where soil data is missing</source>
      <translation>土質データがないときは軟弱な土質でも計算する</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Weak soil: cohesion (kPa)</source>
      <translation>軟弱な土質：粘着力（kPa）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Weak soil: friction angle (°)</source>
      <translation>軟弱な土質：内部摩擦角（°）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Weak soil: permeability (m/s)</source>
      <translation>軟弱な土質：透水係数（m/s）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Time followed after the rain (hours)</source>
      <translation>降雨後の計算時間（時間）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>Fineness of the seepage mesh and time step</source>
      <translation>浸透流解析のメッシュと時間刻みの細かさ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/slip.py" />
      <source>2 halves the elements and the steps, and takes about ten times as long.</source>
      <translation>2 にすると要素と時間刻みが半分になり、時間は約 10 倍かかります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/surface.py" />
      <source>Form of the surface</source>
      <translation>応答曲面の形式</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/surface.py" />
      <source>Length of the flood route (m)</source>
      <translation>流下経路の長さ（m）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/options/surface.py" />
      <source>Land counted to either side of the route (m)</source>
      <translation>流下経路の両側で集計する幅（m、片側）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Overflow probability</source>
      <translation>越流の確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Finds the yearly probability that heavy rain overflows each dam, and the spillway capacity that would pass the 200-year flood.</source>
      <translation>豪雨でため池が越流する年確率と、200 年確率洪水を流せる洪水吐の流下能力を求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Dams with a catchment area (catch_km2) and a spillway capacity (spill_m3s) or width (spill_w_m), and a table of design rain. Routing and erosion also need the height and volume. The Monte Carlo method needs ten years or more of observed hourly rain.</source>
      <translation>流域面積（catch_km2）と、洪水吐の流下能力（spill_m3s）または幅（spill_w_m）のあるため池、および確率雨量の表。貯留計算と侵食には堤高と総貯水量も必要です。モンテカルロ法には 10 年以上の観測時間雨量が必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>An unknown spillway counts as probability 1. The peak-inflow method ignores the pond's storage and the bank's resistance, so it is a cautious index for ranking: 1 does not mean that the dam fails every year. With peak inflow or routing, a dam safe at 400 years gets 1/400. The default coefficients are customary values; change them if you know better.</source>
      <translation>洪水吐が不明なため池は確率を 1 とします。ピーク流入量による方法は貯留効果と堤体の耐力を見込まないため、順位付け用の安全側の指標です。確率 1 は毎年決壊するという意味ではありません。ピーク流入量または貯留計算による方法では、400 年確率でも安全なため池を 1/400 とします。係数の既定値は慣用値です。より適切な値があれば変更してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Erosion: study folder of a breach run</source>
      <translation>侵食：決壊氾濫解析の解析フォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>With it, the damage of ponds that fail together counts each place once.</source>
      <translation>指定すると、連鎖決壊の被害額で同じ場所を重複して数えません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Dams with overflow probability</source>
      <translation>ため池の越流確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/overflow.py" />
      <source>Erosion: outcomes of ponds in series</source>
      <translation>侵食：重ね池の決壊パターン</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>Price table template</source>
      <translation>単価表のひな形</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>Writes every unit price and damage rate, with its source and year, to a table for Excel.</source>
      <translation>すべての単価と被害率を、出典・年次とともに Excel 用の表に書き出します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>Nothing. Change the value column, save, and choose the file as your own prices in any tool.</source>
      <translation>ありません。value 列を書き換えて保存し、各ツールの「独自の単価表」に指定してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>Money is in yen, not thousands of yen. Rows that you delete keep the plugin's figures.</source>
      <translation>金額の単位は千円ではなく円です。削除した行にはプラグインの既定値を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>Price table</source>
      <translation>単価表</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/pricetemplate.py" />
      <source>End the price table's name with .csv or .xlsx.</source>
      <translation>単価表のファイル名の末尾は .csv または .xlsx にしてください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Climate factor</source>
      <translation>降雨量変化倍率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Every design rain is multiplied by this. 1.1 means 10 % more rain than in the record.</source>
      <translation>すべての確率雨量にこの値を掛けます。1.1 なら観測記録より 10 % 多い雨量になります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Choice of distribution</source>
      <translation>確率分布の選び方</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Return period for the choice (years)</source>
      <translation>分布の選定に使う確率年（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Largest SLSC of a good fit</source>
      <translation>適合とみなす SLSC の上限</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Scale of the SLSC</source>
      <translation>SLSC の尺度</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Most that a year may lack (%)</source>
      <translation>1 年あたりの欠測率の上限（%）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Fewest years to fit</source>
      <translation>解析に必要な最小の年数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Design rain from a rain record</source>
      <translation>確率雨量の計算</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Fits Gumbel, GEV and SQRT-ET distributions to each station's annual maxima, chooses one, and writes the design rain table that the other tools read.</source>
      <translation>観測所ごとの年最大雨量にグンベル分布、GEV 分布、SQRT-ET 分布を当てはめて 1 つを選び、ほかのツールで使う確率雨量の表を作成します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>The table from Import JMA rain, or annual maxima with the fields station, year, duration_h and rain_mm. With station points, each dam later takes its nearest station.</source>
      <translation>「雨量の取り込み（気象庁）」で作った表、または station、year、duration_h、rain_mm のフィールドを持つ年最大雨量。観測所の位置を指定すると、以後の評価で各ため池に最寄りの観測所を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>A year with over 20 % missing is left out. A station with under 10 years gets a reason and no rain; 30 years or more are desirable. Daily rain runs from midnight to midnight.</source>
      <translation>欠測が 20 % を超える年は除きます。10 年に満たない観測所は雨量を求めず、理由を示します。30 年以上の記録が望まれます。日雨量は 0 時から 24 時までの値です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Observed rain or annual maxima</source>
      <translation>観測雨量または年最大雨量</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Station points</source>
      <translation>観測所の位置</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Points, or a table with latitude and longitude, with the names in a station field.</source>
      <translation>station フィールドに観測所名を持つポイント、または緯度・経度のある表です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rainfrequency.py" />
      <source>Return periods (years)</source>
      <translation>確率年（年）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rank.py" />
      <source>Rank by risk</source>
      <translation>年期待被害額による順位付け</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rank.py" />
      <source>Multiplies each dam's yearly failure probability by its damage. Rank 1 is the highest risk.</source>
      <translation>ため池ごとに年決壊確率と被害額を掛け合わせます。年期待被害額が最大のため池が 1 位です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rank.py" />
      <source>Dams with damage_jpy and at least one of p_overflow, p_slip, p_liquef and p_seismic. Your own p_fail is used for a dam that has none of these.</source>
      <translation>damage_jpy と、p_overflow、p_slip、p_liquef、p_seismic のうち 1 つ以上を持つため池。どれもないため池には、入力済みの p_fail を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/rank.py" />
      <source>The larger rain mode and the larger earthquake mode are joined as independent. Equal risks share a rank. Piping and loss of life are not assessed.</source>
      <translation>豪雨による確率の大きいほうと地震による確率の大きいほうを、独立事象として合成します。年期待被害額が同じなら同順位です。パイピングと人的被害は評価しません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Predict damage (response surface)</source>
      <translation>被害額の予測（応答曲面法）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Fits a formula to the simulated dams, and predicts the damage of the others.</source>
      <translation>氾濫解析済みのため池に回帰式を当てはめ、ほかのため池の被害額を予測します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Dams with height and volume, at least {count} of them with damage_jpy or in the study folder; a DEM, land use and statistics.</source>
      <translation>堤高と総貯水量のあるため池（うち {count} か所以上は damage_jpy があるか、解析フォルダに結果があること）、DEM、土地利用、統計。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Damage follows from storage, the gradient of the flood route, and the households, employees and height of the land along it. A prediction can be several times too high or too low: use it to choose which dams to simulate.</source>
      <translation>被害額は、総貯水量、流下経路の勾配、経路沿いの世帯数・従業者数・地盤の高さで決まるものとします。予測値は数倍ずれることがあります。氾濫解析するため池の選定に使ってください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Gives the damage of the dams simulated in it.</source>
      <translation>このフォルダで解析済みのため池の被害額を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Dams with damage</source>
      <translation>ため池の被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>r² of the fit</source>
      <translation>当てはめの r²</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/responsesurface.py" />
      <source>Leave-one-out r²</source>
      <translation>交差検証の r²（1 個抜き）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Make sample data</source>
      <translation>サンプルデータの作成</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Makes a synthetic district of twelve ponds, with inputs for the tools. The same data is also written as the government sites deliver it, for trying the import tools.</source>
      <translation>12 か所のため池がある架空の地区と、各ツールの入力データを作成します。取り込みツールを試せるよう、同じデータを国の配布サイトと同じ形式でも書き出します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>A folder to write to. README.txt in it lists the files.</source>
      <translation>出力先のフォルダ。ファイルの一覧は、その中の README.txt にあります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Nothing in it is real. The district lies in the open sea, so a base map shows only water.</source>
      <translation>データはすべて架空です。地区は海上にあるため、背景地図には海しか表示されません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Add the sample to the map</source>
      <translation>サンプルを地図に追加する</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Sample folder</source>
      <translation>サンプルのフォルダ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/sampledata.py" />
      <source>Households and business (e-Stat)</source>
      <translation>世帯・事業所統計（e-Stat）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Loss on failure, where loss_jpy and damage_jpy are unknown (JPY)</source>
      <translation>決壊時の損失額（円、loss_jpy・damage_jpy なし）</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Earthquake failure probability</source>
      <translation>地震による決壊の確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Finds the yearly and 50-year probability of minor damage, heavy damage and failure in earthquakes, and compares rehabilitation options by cost plus expected loss.</source>
      <translation>地震による軽微な被害、大被害、決壊の年確率と 50 年間の確率を求め、耐震対策案を事業費と期待損失額の合計で比較します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Dams with height_m, and a seismic hazard. ky_g, freeboard, arv and spt_n improve the result; without ky_g the slip search finds it. You may give your own damage matrix instead.</source>
      <translation>height_m のあるため池と、地震ハザード。ky_g、freeboard、arv、spt_n があれば精度が上がります。ky_g がなければ円弧すべり計算で求めます。代わりに独自の被害確率表も指定できます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>A dam fails when it deforms by its freeboard, or slides after liquefying. The soil keeps its strength during shaking, unlike in the Newmark-D method. Turning J-SHIS's velocity into acceleration is rough, so use the results to compare dams and not for design.</source>
      <translation>変形量が満水位から堤頂までの高さに達するか、液状化後にすべると決壊とします。ニューマーク D 法と異なり、地震中の強度低下は考慮しません。J-SHIS の速度から加速度への換算は概略のため、結果はため池どうしの比較に使い、設計には使わないでください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>The bins of a hazard table, with p_minor, p_heavy and p_failure, or with settle_m. Add dam_id and option to give several.</source>
      <translation>ハザード表の階級ごとに、p_minor、p_heavy、p_failure、または settle_m を持つ表です。複数を指定するには dam_id と option を加えます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Rehabilitation options</source>
      <translation>耐震対策案</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>A table with option and cost_jpy, and what each changes: raise_m, ky_g, spt_n, fs_res or settle_m. Rows without a dam_id apply to every dam.</source>
      <translation>option、cost_jpy と、対策で変わる値（raise_m、ky_g、spt_n、fs_res、settle_m）を持つ表です。dam_id のない行はすべてのため池に適用します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Comparison of the options</source>
      <translation>対策案の比較</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/seismic.py" />
      <source>Choose at least one file or folder.</source>
      <translation>ファイルまたはフォルダを 1 つ以上選んでください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Number of dams drawn in the report</source>
      <translation>レポートに図示するため池の数</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Slip probability</source>
      <translation>すべりの確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Follows rain and pond water as they seep into each embankment during the 10- to 400-year storms, and finds the lowest safety factor of the downstream slope. The yearly probability is that of the first storm to bring it below 1. It takes a few seconds a dam.</source>
      <translation>10～400 年確率の降雨について、雨水と貯留水の堤体への浸透を解析し、下流法面の最小安全率を求めます。安全率が初めて 1 を下回る降雨の確率を年確率とします。1 か所あたり数秒かかります。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Dams with a height, and a table of design rain. Add the soil (gamma_knm3, c_kpa, phi_deg, k_ms), the shape (crest_w_m, slope_up, slope_dn, freeboard) or a surveyed section where you have them. The catchment area, volume and spillway give the pond's level.</source>
      <translation>堤高のあるため池と、確率雨量の表。土質（gamma_knm3、c_kpa、phi_deg、k_ms）、形状（crest_w_m、slope_up、slope_dn、freeboard）、実測断面が分かれば入力してください。貯水位は流域面積、総貯水量、洪水吐から求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Missing soil and shape take default values, and a weak soil is tried beside them. Such results are only a guide to where to survey. A slope that stands every storm gets 1/400. Piping, cracks and the upstream slope are not assessed.</source>
      <translation>土質と形状が不明なときは既定値を使い、軟弱な土質でも計算します。その結果は、調査箇所を選ぶ目安にすぎません。どの降雨でも安定な法面は 1/400 とします。パイピング、亀裂、上流法面は評価しません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/slip.py" />
      <source>Dams with slip probability</source>
      <translation>ため池のすべり確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/form.py" />
      <source>Other field names</source>
      <translation>フィールド名の対応付け</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/form.py" />
      <source>For headings that are not recognised, write pairs such as: height_m=H; volume_m3=V(千m3)</source>
      <translation>認識されない見出しがあるときは、次のように対応を入力します：height_m=H; volume_m3=V(千m3)</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/form.py" />
      <source>A raster or polygon layer with the national L03-b codes (100 paddy, 700 building land, …).</source>
      <translation>国土数値情報 L03-b のコード（100 田、700 建物用地など）を持つラスタまたはポリゴンのレイヤです。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/form.py" />
      <source>One or more polygon layers with households, people, offices or employees.</source>
      <translation>世帯数、人口、事業所数、従業者数のいずれかを持つポリゴンレイヤです（複数可）。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/form.py" />
      <source>Report</source>
      <translation>レポート</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/job.py" />
      <source>{layer} is a raster, but {parameter} needs a polygon layer.</source>
      <translation>{layer} はラスタですが、「{parameter}」にはポリゴンレイヤが必要です。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/job.py" />
      <source>"{text}" in the other field names is not a pair such as height_m=H.</source>
      <translation>「フィールド名の対応付け」の「{text}」が、height_m=H のような形式になっていません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/job.py" />
      <source>{path} will be a GeoTIFF. End its name with .tif.</source>
      <translation>{path} は GeoTIFF で保存します。ファイル名の末尾を .tif にしてください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/job.py" />
      <source>The inputs do not allow this output: {output}</source>
      <translation>指定された入力では「{output}」を出力できません。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/job.py" />
      <source>Dams: {ok} ok, {assumed} with assumed values, {failed} failed. See the notes field.</source>
      <translation>ため池：正常 {ok} か所、仮定あり {assumed} か所、失敗 {failed} か所。注記（notes）フィールドを確認してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/recovery.py" />
      <source>QGIS has misread the text of {layer}, which has unsaved edits. Import the file with this plugin, or set the layer's encoding in its properties.</source>
      <translation>{layer} は QGIS で文字化けしており、未保存の編集があります。このプラグインでファイルを取り込むか、レイヤのプロパティで文字コードを設定してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/recovery.py" />
      <source>QGIS misread {name}, so its text was read again from the file.</source>
      <translation>{name} が QGIS で文字化けしていたため、ファイルから読み直しました。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/recovery.py" />
      <source>QGIS has misread {layer}, so its selection and filter cannot be followed. Clear them, or load the file again with the right encoding.</source>
      <translation>{layer} は QGIS で文字化けしているため、選択とフィルタを反映できません。これらを解除するか、正しい文字コードでファイルを読み込み直してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>1 Getting started</source>
      <translation>1 はじめに</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>2 Import data</source>
      <translation>2 データの取り込み</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>3 Assess in one step</source>
      <translation>3 一括評価</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>4 Failure probability</source>
      <translation>4 決壊確率</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>5 Flood and damage</source>
      <translation>5 氾濫と被害額</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>6 Ranking and decisions</source>
      <translation>6 順位と対策の検討</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>What it needs</source>
      <translation>必要なデータ</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>What it assumes</source>
      <translation>前提条件</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>Cancelled.</source>
      <translation>キャンセルしました。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/support/tool.py" />
      <source>This tool needs the Python package {package}, which this QGIS lacks. Add it with the QGIS installer.</source>
      <translation>このツールには Python パッケージ {package} が必要ですが、この QGIS にはありません。QGIS のインストーラで追加してください。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/survey.py" />
      <source>What to survey first</source>
      <translation>調査の優先順位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/survey.py" />
      <source>Lists the dams where one measurement could change the top group or the funded works, the most likely first, with what to measure: spillway, soil, catchment or assets.</source>
      <translation>1 つの調査で上位グループや採択する対策が変わりうるため池を、その可能性が高い順に並べ、調査項目（洪水吐、土質、流域、資産）を示します。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/survey.py" />
      <source>Dams with a probability and a damage. To consider the funded works too, use the output of the countermeasures tool, run with a budget.</source>
      <translation>確率と被害額のあるため池。採択する対策も考慮するには、予算を指定して実行した「対策と予算配分」の出力を使います。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/survey.py" />
      <source>Each measurement is judged alone, with the other dams as assessed, so run the tool again after each round of surveys. The ranges are assumptions that you can change.</source>
      <translation>ほかのため池は現在の評価のままとして、調査を 1 つずつ判定します。調査が一巡するたびに再実行してください。変動幅は仮定値で、変更できます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/survey.py" />
      <source>Dams with survey order</source>
      <translation>ため池の調査順位</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/uncertainty.py" />
      <source>How sure is the ranking?</source>
      <translation>順位の不確実性</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/uncertainty.py" />
      <source>Varies the rain, runoff, unknown spillways, breach outflow and prices many times. Gives a 5 to 95 % interval of each dam's risk and rank, and its chance of being in the top group.</source>
      <translation>雨量、流出、不明な洪水吐、決壊流出量、単価を変えて繰り返し計算します。各ため池の年期待被害額と順位の 5～95 % 区間と、上位グループに入る確率を求めます。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/uncertainty.py" />
      <source>Dams with a probability and a damage, such as the output of an assessment.</source>
      <translation>確率と被害額のあるため池（一括評価の出力など）。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/uncertainty.py" />
      <source>The ranges are assumptions that you can change under the advanced parameters. No flood is simulated again. The same seed gives the same result.</source>
      <translation>変動幅は仮定値で、「詳細パラメータ」で変更できます。氾濫解析はやり直しません。乱数シードが同じなら結果も同じです。</translation>
    </message>
    <message>
      <location filename="../processing_algorithms/uncertainty.py" />
      <source>Dams with rank intervals</source>
      <translation>ため池の順位の区間</translation>
    </message>
    <message>
      <location filename="../plugin/guide.py" />
      <source>Tameike Risk</source>
      <translation>ため池リスク評価</translation>
    </message>
    <message>
      <location filename="../plugin/guide.py" />
      <source>Guide</source>
      <translation>使い方</translation>
    </message>
    <message>
      <location filename="../plugin/guide.py" />
      <source>Back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <location filename="../plugin/guide.py" />
      <source>Close</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open the sample project…</source>
      <translation>サンプルプロジェクトを開く…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Assess dams…</source>
      <translation>ため池を一括評価…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Edit the hazard map layout…</source>
      <translation>ハザードマップのレイアウトを編集…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open the example model…</source>
      <translation>モデルの例を開く…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Install Numba</source>
      <translation>Numba をインストール</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Use Numba</source>
      <translation>Numba を使う</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Choose where to put the sample</source>
      <translation>サンプルの保存先を選択</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>The synthetic sample is loaded. Next, assess its dams.</source>
      <translation>架空のサンプルを読み込みました。次に、ため池を一括評価してください。</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Numba makes floods many times faster, with the same results. Install it?</source>
      <translation>Numba を使うと、結果は同じまま氾濫解析が何倍も速くなります。インストールしますか？</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>It takes about 200 MB in this folder, and changes none of QGIS's own packages:
{folder}

Without an internet connection, the setup check tells you which files to bring.</source>
      <translation>次のフォルダに約 200 MB を使います。QGIS 本体のパッケージは変更しません。
{folder}

インターネットに接続できないときは、「動作環境の確認」で必要なファイルを確認できます。</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Download</source>
      <translation>ダウンロード</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>From files</source>
      <translation>ファイルから</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Numba {version} is installed. Restart QGIS to use it.</source>
      <translation>Numba {version} をインストールしました。QGIS を再起動すると使えます。</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Choose the numba and llvmlite files</source>
      <translation>numba と llvmlite のファイルを選択</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Python was not found</source>
      <translation>Python が見つかりません</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Downloading Numba…</source>
      <translation>Numba をダウンロードしています…</translation>
    </message>
    <message>
      <location filename="../plugin/numba_setup.py" />
      <source>Numba could not be downloaded ({reason}). The setup check tells you how to bring it as files.</source>
      <translation>Numba をダウンロードできませんでした（{reason}）。ファイルで持ち込む方法は「動作環境の確認」で確認できます。</translation>
    </message>
    <message>
      <location filename="../plugin/own_flood.py" />
      <source>No flood was simulated for this dam. See its notes field.</source>
      <translation>このため池は氾濫解析されていません。注記（notes）フィールドを確認してください。</translation>
    </message>
    <message>
      <location filename="../plugin/own_flood.py" />
      <source>The study folder has been run again since. Select the dam in the newer result.</source>
      <translation>この解析フォルダは、その後に再計算されています。新しい結果のレイヤでため池を選択してください。</translation>
    </message>
    <message>
      <location filename="../plugin/own_flood.py" />
      <source>Flow speed</source>
      <translation>流速</translation>
    </message>
    <message>
      <location filename="../plugin/own_flood.py" />
      <source>Its result in the study folder is missing or damaged. Run the breach simulation again.</source>
      <translation>解析フォルダ内の結果がないか、壊れています。決壊氾濫解析をやり直してください。</translation>
    </message>
    <message>
      <location filename="../engine/bounds.py" />
      <source>{field} must be larger than in the row before. Sort the rows and remove repeats.</source>
      <translation>{field} は前の行より大きい値にしてください。行を並べ替え、重複を除いてください。</translation>
    </message>
    <message>
      <location filename="../engine/bounds.py" />
      <source>{name} is empty. Check that it is the right file.</source>
      <translation>{name} は空です。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/bounds.py" />
      <source>{table}, row {row}: {problem}</source>
      <translation>{table} の {row} 行目：{problem}</translation>
    </message>
    <message>
      <location filename="../engine/bounds.py" />
      <source>{field} is {value:g}, but must be from {least:g} to {most:g}. Check its unit.</source>
      <translation>{field} が {value:g} ですが、{least:g}～{most:g} の範囲でなければなりません。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/dam.py" />
      <source>{field} is "{value}", which is not a number. Correct it in the register.</source>
      <translation>{field} の「{value}」は数値ではありません。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/dam.py" />
      <source>{field} is "{value}", with no unit. Add the unit in the register.</source>
      <translation>{field} の「{value}」に単位がありません。台帳に単位を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/dam.py" />
      <source>{field} is {value:g}, but cannot be negative. Correct it in the register.</source>
      <translation>{field} が {value:g} ですが、負の値は使えません。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/dam.py" />
      <source>{field} is unknown. Enter it in the register.</source>
      <translation>{field} が不明です。台帳に入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/dam.py" />
      <source>The dam has no position. Give it a point in the register.</source>
      <translation>ため池の位置がありません。台帳に位置を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/decision/surface.py" />
      <source>The simulated dams are too much alike for a fit. Simulate other sizes and places.</source>
      <translation>解析済みのため池が互いに似すぎていて、当てはめができません。規模や場所の異なるため池も解析してください。</translation>
    </message>
    <message>
      <location filename="../engine/decision/surface.py" />
      <source>A fit needs at least {needed} dams with simulated damage, and there are {count}. Simulate {more} more.</source>
      <translation>当てはめには被害額を解析済みのため池が {needed} か所以上必要ですが、{count} か所しかありません。あと {more} か所を解析してください。</translation>
    </message>
    <message>
      <location filename="../engine/decision/surface_settings.py" />
      <source>Logarithmic</source>
      <translation>対数式</translation>
    </message>
    <message>
      <location filename="../engine/decision/surface_settings.py" />
      <source>Linear (as published)</source>
      <translation>線形式（原論文と同じ）</translation>
    </message>
    <message>
      <location filename="../engine/failure/section.py" />
      <source>The section's surface must run from the pond to the downstream side.</source>
      <translation>断面の地表面は、池側から下流側へ順に並べてください。</translation>
    </message>
    <message>
      <location filename="../engine/failure/section.py" />
      <source>The section's base must lie below all of its surface.</source>
      <translation>断面の底面は、地表面のどの点よりも低くしてください。</translation>
    </message>
    <message>
      <location filename="../engine/failure/section.py" />
      <source>Zone {zone} needs three or more corners, in order around its outline.</source>
      <translation>ゾーン {zone} には、外形に沿って並んだ 3 つ以上の頂点が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/failure/section.py" />
      <source>Zone {zone} lies outside the section.</source>
      <translation>ゾーン {zone} が断面の外にあります。</translation>
    </message>
    <message>
      <location filename="../engine/failure/seepage/bank.py" />
      <source>The full water level must lie between the pond's bed and the crest.</source>
      <translation>満水位は、池底と堤頂の間でなければなりません。</translation>
    </message>
    <message>
      <location filename="../engine/failure/seepage/marching.py" />
      <source>The seepage analysis did not converge. Check the soils, or use a finer mesh.</source>
      <translation>浸透流解析が収束しませんでした。土質を確認するか、メッシュを細かくしてください。</translation>
    </message>
    <message>
      <location filename="../engine/failure/seepage/mesh.py" />
      <source>The section could not be divided into elements. Simplify or shorten it.</source>
      <translation>断面を要素に分割できませんでした。断面を単純にするか、短くしてください。</translation>
    </message>
    <message>
      <location filename="../engine/failure/slip_search.py" />
      <source>No slip circle {depth:g} m deep fits the downstream slope. Check the section.</source>
      <translation>下流法面に深さ {depth:g} m のすべり円弧を設定できません。断面を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/files.py" />
      <source>{path} could not be written ({reason}). Check that the disk has room, and that the file is not open in QGIS or another program.</source>
      <translation>{path} に書き込めませんでした（{reason}）。ディスクの空きと、ファイルを QGIS やほかのプログラムで開いていないかを確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/catchment.py" />
      <source>The catchment is too large. If the point lies on a river, move it; else enter catch_km2.</source>
      <translation>流域が大きすぎます。点が河川上にあれば移動し、そうでなければ catch_km2 を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/siting.py" />
      <source>Its breach point lies in the sea or outside the DEM. Move the point.</source>
      <translation>決壊地点が海上または DEM の範囲外にあります。点を移動してください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/siting.py" />
      <source>The dam lies in the sea or outside the DEM. Check its position, or extend the DEM.</source>
      <translation>ため池が海上または DEM の範囲外にあります。位置を確認するか、DEM の範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/solver.py" />
      <source>Numba could not compile the flood solver: {error}</source>
      <translation>Numba で氾濫解析のソルバーをコンパイルできませんでした：{error}</translation>
    </message>
    <message>
      <location filename="../engine/flood/solver.py" />
      <source>Floods run without Numba. The results are the same, but they take longer.</source>
      <translation>Numba を使わずに氾濫解析します。結果は同じですが、時間がかかります。</translation>
    </message>
    <message>
      <location filename="../engine/flood/solver.py" />
      <source>Preparing the flood solver. The first time, this takes several seconds.</source>
      <translation>氾濫解析のソルバーを準備しています。初回は数秒かかります。</translation>
    </message>
    <message>
      <location filename="../engine/flood/solver.py" />
      <source>The flood needs more than the limit of {steps:,} time steps. Look for false pits in the DEM, use larger cells, or raise the limit.</source>
      <translation>時間ステップ数が上限の {steps:,} を超えます。DEM に誤った窪地がないか確認するか、セルを大きくするか、上限を上げてください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/solver.py" />
      <source>The flood calculation became unstable. Look for false heights in the DEM.</source>
      <translation>氾濫解析が不安定になりました。DEM に誤った標高がないか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/stepping/ground.py" />
      <source>The flood needs more than the limit of {cells:,} cells in memory. Use larger cells, or raise the limit.</source>
      <translation>メモリに置くセル数が上限の {cells:,} を超えます。セルを大きくするか、上限を上げてください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/stepping/water.py" />
      <source>The water is released where the DEM has no ground. Move the point.</source>
      <translation>水を流す地点に DEM の標高がありません。点を移動してください。</translation>
    </message>
    <message>
      <location filename="../engine/flood/stepping/water.py" />
      <source>The hydrograph holds a value that is not a number.</source>
      <translation>ハイドログラフに数値でない値があります。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} was not found. Choose it again.</source>
      <translation>{name} が見つかりません。選び直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} lies more than {limit} ZIP files deep. Unzip the outer ones first.</source>
      <translation>{name} は ZIP の入れ子が {limit} 段を超えています。外側の ZIP を先に展開してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} brings the number of files above {limit:,}. Import fewer at a time.</source>
      <translation>{name} でファイル数が {limit:,} 個を超えます。数回に分けて取り込んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} has a password or an unusual compression. Unzip it and choose the folder.</source>
      <translation>{name} はパスワード付きか、特殊な圧縮形式です。展開してフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} unpacks to more than {limit:,} MB, far more than a real download of this kind. Check that it is the right file.</source>
      <translation>{name} は展開すると {limit:,} MB を超え、この種のデータとしては大きすぎます。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} is damaged or incomplete. Download it again.</source>
      <translation>{name} は壊れているか、不完全です。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/archive.py" />
      <source>{name} could not be read ({reason}). Close it in other programs and try again.</source>
      <translation>{name} を読み込めませんでした（{reason}）。ほかのプログラムで開いていれば閉じて、やり直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/boring.py" />
      <source>{name} has the format version "{version}". Only 1.10 to 4.00 can be read.</source>
      <translation>{name} の形式のバージョンは「{version}」です。読み込めるのは 1.10～4.00 だけです。</translation>
    </message>
    <message>
      <location filename="../engine/formats/boring.py" />
      <source>{name}, line {line}: a penetration test has a negative value. Correct it.</source>
      <translation>{name} の {line} 行目：標準貫入試験に負の値があります。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/boring.py" />
      <source>{name}, line {line}: {field} is "{value}", which is not a number. Correct it.</source>
      <translation>{name} の {line} 行目：{field} の「{value}」は数値ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/boring.py" />
      <source>{name} holds no boring log. Choose XML files such as BED0001.XML.</source>
      <translation>{name} にボーリング柱状図がありません。BED0001.XML などの XML ファイルを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/dbf.py" />
      <source>{name} is cut short after row {row:,} of {count:,}. Download it again.</source>
      <translation>{name} は {count:,} 行のうち {row:,} 行目で途切れています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{name}, row {row}: a quotation mark (") is not closed. Correct it, or get the file again.</source>
      <translation>{name} の {row} 行目：引用符（"）が閉じていません。修正するか、ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{name}, row {row}: "{value}" has a decimal comma. Save the file with decimal points.</source>
      <translation>{name} の {row} 行目：「{value}」の小数点がカンマです。小数点をピリオドにして保存してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/delimited.py" />
      <source>{name}, row {row}: the file ends in the middle of a row. Download or save it again.</source>
      <translation>{name} の {row} 行目：ファイルが行の途中で終わっています。ダウンロードまたは保存をやり直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/encoding.py" />
      <source>{name}, line {line}: the text is damaged, cut short or in an unknown encoding. Download the file again, or save it as UTF-8.</source>
      <translation>{name} の {line} 行目：テキストが壊れているか、途切れているか、文字コードが不明です。ダウンロードし直すか、UTF-8 で保存してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/encoding.py" />
      <source>{name} is not a text file, or is damaged. Check that it is the right file.</source>
      <translation>{name} はテキストファイルでないか、壊れています。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} has no floor area, yield or planted area by municipality.</source>
      <translation>{name} に市区町村別の床面積、単収、作付面積がありません。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} is not a table by municipality. To use its counts, give it as an e-Stat file.</source>
      <translation>{name} は市区町村別の表ではありません。その数値を使うには、「e-Stat のファイルまたはフォルダ」に指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>These files are not e-Stat statistics and were left out: {names}.</source>
      <translation>次のファイルは e-Stat の統計ではないため除外しました：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} has no KEY_CODE column, and no floor area, yield or planted area by municipality. Download a table from e-Stat's 統計GIS pages.</source>
      <translation>{name} には KEY_CODE 列も、市区町村別の床面積、単収、作付面積もありません。e-Stat の「統計GIS」から表をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} ends without a line break. If it was cut short, download it again.</source>
      <translation>{name} の末尾に改行がありません。途切れている場合は、ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} has boundaries (境界データ) but no statistics. Download the table (統計データ) too.</source>
      <translation>{name} は境界データだけで、統計がありません。統計データもダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat.py" />
      <source>{name} has no mesh or small-area statistics. Download a table from e-Stat's 統計GIS pages.</source>
      <translation>{name} にメッシュまたは小地域の統計がありません。e-Stat の「統計GIS」から表をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{name} lacks its .dbf or .shx file. Choose the ZIP as it was downloaded.</source>
      <translation>{name} に .dbf または .shx ファイルがありません。ダウンロードしたままの ZIP を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{count:,} areas of {name} were left out: a newer or equal file covers them.</source>
      <translation>{name} の {count:,} 地域は、同じ年以降の別のファイルに含まれるため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{name} is of {year}, but its boundaries are of {other}. Download both for one year.</source>
      <translation>{name} は {year} 年の統計ですが、境界データは {other} 年のものです。同じ年のものをダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{name} is a small-area table, and none of the files has its boundaries. Add the 境界データ shapefile of the same census and area.</source>
      <translation>{name} は小地域の表ですが、対応する境界データがありません。同じ調査・地域の境界データ（シェープファイル）を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{count:,} rows of {name} have no boundary, so their counts are left out.</source>
      <translation>{name} の {count:,} 行は境界データがないため、集計から除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{name} has no coordinate system. Choose the ZIP as it was downloaded, with its .prj file.</source>
      <translation>{name} に座標参照系がありません。.prj ファイルを含む、ダウンロードしたままの ZIP を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_areas.py" />
      <source>{name}, row {row}: the shape is not a polygon in Japan. Get the file again.</source>
      <translation>{name} の {row} 行目：図形が日本国内のポリゴンではありません。ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_cities.py" />
      <source>No planted share is known for {cities}. Add a table of paddy and field area (耕地面積).</source>
      <translation>{cities} の作付率が分かりません。田と畑の耕地面積の表を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_cities.py" />
      <source>{first} and {second} give two values of {field} for {city}. Keep only the total of one year in the table.</source>
      <translation>{first} と {second} で、{city} の {field} の値が異なります。表には 1 年分の合計だけを残してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_cities.py" />
      <source>{place}: {field} is {value:g}, but must be from {least:g} to {most:g}. Check its unit.</source>
      <translation>{place}：{field} が {value:g} ですが、{least:g}～{most:g} の範囲でなければなりません。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_columns.py" />
      <source>{place}: {field} is "{value}", which is not a count. Download the file again.</source>
      <translation>{place}：{field} の「{value}」は件数として読めません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_columns.py" />
      <source>{name} has one column for all industries, and it could be offices or employees. Use the file as downloaded, or label the column offices or employees.</source>
      <translation>{name} は全産業の列が 1 つだけで、事業所数か従業者数か分かりません。ダウンロードしたままのファイルを使うか、列名を offices または employees にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Tables by municipality need to know which municipality each mesh cell is in. Add the small-area or municipal boundaries, or the list 市区町村別メッシュ・コード一覧.</source>
      <translation>市区町村別の表を使うには、各メッシュが属する市区町村の情報が必要です。小地域か市区町村の境界データ、または「市区町村別メッシュ・コード一覧」を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>The tables by municipality give no usable value for {cities}. Check their area and columns.</source>
      <translation>市区町村別の表に、{cities} について使える値がありません。表の地域と列を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>{field} was joined for {count} of {total} municipalities. The others keep the default.</source>
      <translation>{field} は {total} 市区町村のうち {count} 市区町村で結合しました。ほかは既定値のままです。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Both mesh cells and small areas give {field}. The tools use one; do not add them up.</source>
      <translation>{field} はメッシュと小地域の両方にあります。ツールは一方だけを使います。合算しないでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>{quantity}: {total:,.0f} in {rows:,} cells or areas.</source>
      <translation>{quantity}：{total:,.0f}（メッシュまたは地域の数：{rows:,}）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>{field} is hidden or blank in {count:,} rows. It is left empty there, not zero.</source>
      <translation>{field} は {count:,} 行で秘匿または空欄です。0 にはせず、空のままにします。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Mesh or area code</source>
      <translation>メッシュ・地域コード</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Mesh size (m)</source>
      <translation>メッシュの大きさ（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Year</source>
      <translation>年</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Prefecture code</source>
      <translation>都道府県コード</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Municipality code</source>
      <translation>市区町村コード</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Households</source>
      <translation>世帯数</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>People</source>
      <translation>人口</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Offices</source>
      <translation>事業所数</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Employees</source>
      <translation>従業者数</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Employees, industry {letter}</source>
      <translation>従業者数（産業大分類 {letter}）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Floor area per household (m²)</source>
      <translation>1 世帯あたり床面積（m²）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Rice yield (kg per 10 a)</source>
      <translation>水稲の単収（kg/10 a）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Soy yield (kg per 10 a)</source>
      <translation>大豆の単収（kg/10 a）</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Planted share of paddy</source>
      <translation>田の作付率</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_layer.py" />
      <source>Planted share of other farmland</source>
      <translation>その他の農用地の作付率</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{used} and {other} cover the same area, and it is not known which is newer. Leave one out, or fill in "Year of tables that do not state it" (YEAR).</source>
      <translation>{used} と {other} は同じ地域を含みますが、どちらが新しいか分かりません。一方を除くか、「調査年の記載がない表の調査年」（YEAR）を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{used} ({new}) is newer than {other} ({old}), so it is used where both apply.</source>
      <translation>{used}（{new} 年）は {other}（{old} 年）より新しいため、重なる場所では前者を使います。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{used} has finer cells than {other}, so it is used where both apply.</source>
      <translation>{used} は {other} よりメッシュが細かいため、重なる場所では前者を使います。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{used} and {other} hold the same counts. The first is used where both apply.</source>
      <translation>{used} と {other} は同じ数値です。重なる場所では前者を使います。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{count:,} cells are split between files ({codes}). Their parts were added up.</source>
      <translation>{count:,} 個のメッシュが複数のファイルに分かれていたため、合算しました（{codes}）。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{used} and {other} give different counts for the same area. Leave one out.</source>
      <translation>{used} と {other} で、同じ地域の数値が異なります。一方を除いてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_mesh.py" />
      <source>{other} repeats {count:,} cells of {used}. They were counted once, from the latter.</source>
      <translation>{other} の {count:,} 個のメッシュは {used} と重複しています。後者の値で 1 回だけ数えました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_municipal.py" />
      <source>{place}: "{code}" is not a 1 km mesh code. Download the file again.</source>
      <translation>{place}：「{code}」は 1 km メッシュのコードではありません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_municipal.py" />
      <source>{place}: {field} is "{value}", which is not a number. Correct it.</source>
      <translation>{place}：{field} の「{value}」は数値ではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_municipal.py" />
      <source>{place}: it is not clear which crop {field} is of. Add 水稲 or 大豆 to the heading.</source>
      <translation>{place}：{field} がどの作物の値か分かりません。見出しに「水稲」または「大豆」を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{name} has no KEY_CODE column. Download a table from e-Stat's 統計GIS pages.</source>
      <translation>{name} に KEY_CODE 列がありません。e-Stat の「統計GIS」から表をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{name} has headings but no rows. Download it again.</source>
      <translation>{name} は見出しだけで、行がありません。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{name} has no column of people, households, offices or employees. Download the census table 人口及び世帯 or the economic census table 事業所数及び従業者数.</source>
      <translation>{name} に人口、世帯数、事業所数、従業者数の列がありません。国勢調査の「人口及び世帯」か、経済センサスの「事業所数及び従業者数」をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{place} has fewer cells than there are headings. Download the file again, or delete the row if it is a note.</source>
      <translation>{place}：セルの数が見出しより少なくなっています。ファイルをダウンロードし直すか、注記の行であれば削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{place}: "{code}" is not a mesh code like the others. Download the file again, or delete the row if it is a note or a total.</source>
      <translation>{place}：「{code}」は、ほかの行と同じ形式のメッシュコードではありません。ファイルをダウンロードし直すか、注記や合計の行であれば削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>The 10-digit codes of {name} could be 250 m or 100 m mesh cells. Choose which in "Size of 10-digit mesh codes" (MESH_SIZE).</source>
      <translation>{name} の 10 桁のコードは、250 m メッシュか 100 m メッシュか分かりません。「10 桁のメッシュコードの区画サイズ」（MESH_SIZE）で選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{name} repeats {count:,} rows exactly. Each was counted once.</source>
      <translation>{name} にまったく同じ行が {count:,} 行あります。それぞれ 1 回だけ数えました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/estat_table.py" />
      <source>{name} has {count:,} further rows for codes it already lists. They were added up.</source>
      <translation>{name} にコードが重複する行が {count:,} 行あったため、合算しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_dem.py" />
      <source>{name} is on the datum "{datum}". Only JGD2000, JGD2011 and JGD2024 can be read.</source>
      <translation>{name} の測地系は「{datum}」です。読み込めるのは JGD2000、JGD2011、JGD2024 だけです。</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_dem.py" />
      <source>{name} has more heights than its grid has cells. Download it again.</source>
      <translation>{name} は標高値の数が格子のセル数を超えています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_dem.py" />
      <source>{name}, line {line}: "{text}" is not a kind and a height. Download the file again.</source>
      <translation>{name} の {line} 行目：「{text}」は種別と標高の組ではありません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_dem.py" />
      <source>{name} has no {tag} element, so it is not a whole GSI elevation file. Download it again.</source>
      <translation>{name} には {tag} 要素がなく、国土地理院の標高ファイルとして不完全です。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/gsi_dem.py" />
      <source>{name}, line {line}: {tag} "{text}" does not fit this tile. Download the file again.</source>
      <translation>{name} の {line} 行目：{tag} の「{text}」がこのタイルと合いません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/hazard_curves.py" />
      <source>{name} is not a whole J-SHIS hazard curve (hzcv.json). Download it again.</source>
      <translation>{name} は J-SHIS のハザードカーブ（hzcv.json）として不完全です。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/hazard_curves.py" />
      <source>{name} holds an error from J-SHIS instead of a curve. Download it again.</source>
      <translation>{name} の内容はカーブではなく、J-SHIS のエラーです。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/hazard_curves.py" />
      <source>"{code}" is not an 8-digit code of a 1 km mesh. Correct it.</source>
      <translation>「{code}」は 1 km メッシュの 8 桁のコードではありません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/hazard_curves.py" />
      <source>The hazard curve rises from {previous:g} to {value:g}, but stronger shaking cannot be more likely. Correct the row.</source>
      <translation>ハザードカーブが {previous:g} から {value:g} に増えていますが、強い揺れほど確率が高くなることはありません。この行を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/jma_download.py" />
      <source>{name} has headings but no data. Download it again.</source>
      <translation>{name} は見出しだけで、データがありません。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/jma_download.py" />
      <source>{name} does not hold one row for each hour or each day. Download hourly (時別値) or daily (日別値) values.</source>
      <translation>{name} は 1 時間ごと、または 1 日ごとのデータではありません。時別値または日別値をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/jma_values.py" />
      <source>"{value}" is not one of JMA's quality flags. Download the file again.</source>
      <translation>「{value}」は気象庁の品質情報の値ではありません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/jma_yearly.py" />
      <source>{name}: the headings do not line up with the columns. Paste the whole table into a spreadsheet, and save that.</source>
      <translation>{name}：見出しと列がずれています。表全体を表計算ソフトに貼り付けて保存してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/l03b.py" />
      <source>{name} is L03-a or L03-b-c. Download 土地利用細分メッシュ (L03-b) instead.</source>
      <translation>{name} は L03-a または L03-b-c です。土地利用細分メッシュ（L03-b）をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/l03b.py" />
      <source>{name}, row {row}: "{code}" is not a 100 m mesh code. Download the file again.</source>
      <translation>{name} の {row} 行目：「{code}」は 100 m メッシュのコードではありません。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/l03b.py" />
      <source>{name} is broken or cut short after row {row:,}. Download it again.</source>
      <translation>{name} は {row:,} 行目より後が壊れているか、途切れています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/l03b.py" />
      <source>{name} has no 100 m mesh codes. Download 土地利用細分メッシュ (L03-b) instead.</source>
      <translation>{name} に 100 m メッシュのコードがありません。土地利用細分メッシュ（L03-b）をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/landuse_codes.py" />
      <source>{layer} is not land use: values such as {values} are not L03-b codes (100 paddy, 700 building land, …). Choose the land-use layer.</source>
      <translation>{layer} は土地利用ではありません。{values} などの値は L03-b のコード（100 田、700 建物用地など）にありません。土地利用のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/landuse_codes.py" />
      <source>{layer} has values that are not L03-b codes ({values}). Their land use is unknown.</source>
      <translation>{layer} に L03-b のコードにない値（{values}）があります。その場所の土地利用は不明とします。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>An earlier row gives other rain for the same time. Keep only one.</source>
      <translation>前の行に、同じ時刻の異なる雨量があります。どちらか一方だけを残してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>The station is empty. Fill it in or delete the row.</source>
      <translation>観測所が空欄です。入力するか、行を削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>duration_h must be above zero and at most a year. Correct it.</source>
      <translation>duration_h は 0 より大きく、1 年以下でなければなりません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>kind must be "observed" or "yearly maximum". Correct it.</source>
      <translation>kind は「observed」または「yearly maximum」でなければなりません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>"{value}" is not a date. Write the year first, as in 2018/7/6 13:00.</source>
      <translation>「{value}」は日付ではありません。2018/7/6 13:00 のように年から入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/rain_table.py" />
      <source>"{value}" is not a possible depth of rain in mm. Correct it, or leave it empty.</source>
      <translation>「{value}」は雨量（mm）としてありえない値です。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register.py" />
      <source>{name} repeats another file and is left out.</source>
      <translation>{name} はほかのファイルと同じ内容のため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register.py" />
      <source>{name} holds no dams. Choose a register saved as CSV or XLSX.</source>
      <translation>{name} にため池がありません。CSV または XLSX で保存した台帳を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register.py" />
      <source>{name} has none of a register's headings, such as 名称, 堤高 or 緯度. Its headings are: {headings}. Check that it is the right file, or name its columns under Other field names (FIELD_NAMES).</source>
      <translation>{name} に、名称、堤高、緯度などの台帳の見出しがありません（見出し：{headings}）。正しいファイルか確認するか、「フィールド名の対応付け」（FIELD_NAMES）で列を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register.py" />
      <source>{name} is not a register and is left out.</source>
      <translation>{name} は台帳ではないため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register.py" />
      <source>{place} ("{text}") is a heading, total or remark, and is left out.</source>
      <translation>{place}（「{text}」）は見出し、合計、備考のいずれかのため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Listed more than once</source>
      <translation>重複</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Abandoned</source>
      <translation>廃止済み</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>No position</source>
      <translation>位置なし</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Impossible position</source>
      <translation>ありえない位置</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Doubtful position</source>
      <translation>疑わしい位置</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Height or storage unknown</source>
      <translation>堤高または総貯水量が不明</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Height does not fit the storage</source>
      <translation>堤高と総貯水量が不整合</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Unreadable value</source>
      <translation>読み取れない値</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>The name says that the pond is abandoned.</source>
      <translation>名称から、廃止済みのため池と判断しました。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>The position is given only to whole minutes or degrees.</source>
      <translation>位置が分単位または度単位でしか記載されていません。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>{count} ponds share this very position.</source>
      <translation>{count} か所のため池がまったく同じ位置にあります。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>It has the same ID, or the same name and place, as {dam}.</source>
      <translation>{dam} と ID が同じか、名称と場所が同じです。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Latitude {lat:.4f}, longitude {lon:.4f} is outside Japan. The longitude may lack its 100.</source>
      <translation>緯度 {lat:.4f}、経度 {lon:.4f} は日本の範囲外です。経度の百の位が抜けている可能性があります。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>Latitude {lat:.4f}, longitude {lon:.4f} is outside Japan. Correct it in the register.</source>
      <translation>緯度 {lat:.4f}、経度 {lon:.4f} は日本の範囲外です。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>A height of {height:g} m is too great for a pond.</source>
      <translation>堤高 {height:g} m は、ため池としては高すぎます。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>A height of {height:g} m does not fit a storage of {volume:,.0f} m³.</source>
      <translation>堤高 {height:g} m は、総貯水量 {volume:,.0f} m³ と整合しません。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>The storage and water surface give a mean depth of {depth:.1f} m, above the height.</source>
      <translation>総貯水量と満水面積から求めた平均水深 {depth:.1f} m が、堤高を超えています。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_checks.py" />
      <source>It lies {distance:.0f} km from the other ponds of its municipality.</source>
      <translation>同じ市区町村のほかのため池から {distance:.0f} km 離れています。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Dam ID</source>
      <translation>ため池 ID</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Rain station</source>
      <translation>雨量観測所</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Dam height (m)</source>
      <translation>堤高（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Storage (m³)</source>
      <translation>総貯水量（m³）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Crest length (m)</source>
      <translation>堤頂長（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Crest width (m)</source>
      <translation>堤頂幅（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Upstream slope (1:n)</source>
      <translation>上流法勾配（1:n）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Downstream slope (1:n)</source>
      <translation>下流法勾配（1:n）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Crest above full water level (m)</source>
      <translation>満水位から堤頂までの高さ（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Catchment area (km²)</source>
      <translation>流域面積（km²）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Peak runoff coefficient</source>
      <translation>ピーク流出係数</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Water surface (m²)</source>
      <translation>満水面積（m²）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Spillway capacity (m³/s)</source>
      <translation>洪水吐の流下能力（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Spillway width (m)</source>
      <translation>洪水吐の幅（m）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Unit weight (kN/m³)</source>
      <translation>単位体積重量（kN/m³）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Cohesion (kPa)</source>
      <translation>粘着力（kPa）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Friction angle (°)</source>
      <translation>内部摩擦角（°）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Permeability (m/s)</source>
      <translation>透水係数（m/s）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Peak ground acceleration (g)</source>
      <translation>地表最大加速度（g）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>SPT N value</source>
      <translation>標準貫入試験の N 値</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Fines content (%)</source>
      <translation>細粒分含有率（%）</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_fields.py" />
      <source>Yield coefficient</source>
      <translation>降伏震度</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_headings.py" />
      <source>{table} has several columns headed {heading}. Write {field}={heading}, or the name of the other one, under Other field names (FIELD_NAMES).</source>
      <translation>{table} に「{heading}」という見出しの列が複数あります。「フィールド名の対応付け」（FIELD_NAMES）に {field}={heading}、またはもう一方の列名を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_headings.py" />
      <source>{table}: the unit of {heading} is unclear. Put it in the heading, or write one of these under Other field names (FIELD_NAMES): {choices}</source>
      <translation>{table}：「{heading}」の単位が分かりません。見出しに単位を加えるか、「フィールド名の対応付け」（FIELD_NAMES）に次のいずれかを入力してください：{choices}</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_positions.py" />
      <source>{table}: {x} and {y} are plane coordinates, but their zone is not stated. Choose it under Coordinate system (CRS).</source>
      <translation>{table}：{x} と {y} は平面直角座標ですが、系の記載がありません。「座標参照系」（CRS）で選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_positions.py" />
      <source>{table}: {x} may point north, as in surveys, or east, as in GIS programs. Say which under Direction of X (X_AXIS).</source>
      <translation>{table}：{x} が北向き（測量）か東向き（GIS）か分かりません。「X 軸の向き」（X_AXIS）で選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_positions.py" />
      <source>The coordinates are unclear as they stand. Import the register first.</source>
      <translation>このままでは座標を解釈できません。先に「ため池台帳の取り込み」を実行してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_positions.py" />
      <source>{table}: it is unclear which coordinate {heading} belongs to. Put the columns of minutes and seconds right after their degrees.</source>
      <translation>{table}：「{heading}」が緯度と経度のどちらの列か分かりません。分と秒の列は、度の列のすぐ後に置いてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/register_positions.py" />
      <source>The coordinates "{cells}" are not a position. Correct them in the register.</source>
      <translation>座標「{cells}」を位置として読めません。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/safe_xml.py" />
      <source>{name}, line {line}: the XML is broken or cut short. Download the file again.</source>
      <translation>{name} の {line} 行目：XML が壊れているか、途切れています。ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/safe_xml.py" />
      <source>{name} has far more XML elements than a real file. Check that it is the right one.</source>
      <translation>{name} は XML の要素が異常に多いファイルです。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/safe_xml.py" />
      <source>{name}, line {line}: XML entities are not read. Use the file as it was published.</source>
      <translation>{name} の {line} 行目：XML のエンティティは読み込みません。公開されたままのファイルを使ってください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/spreadsheet.py" />
      <source>Writing {path} needs GDAL's Python package. Write a CSV file instead.</source>
      <translation>{path} の書き出しには GDAL の Python パッケージが必要です。代わりに CSV で出力してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/spreadsheet.py" />
      <source>{path} will be an Excel workbook. End its name with .xlsx.</source>
      <translation>{path} は Excel ブックで保存します。ファイル名の末尾を .xlsx にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/spreadsheet.py" />
      <source>{path} would have more rows than Excel can hold.</source>
      <translation>{path} の行数が Excel の上限を超えます。</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{name} is an old Excel file or has a password. Save it as XLSX or CSV.</source>
      <translation>{name} は古い形式の Excel ファイルか、パスワード付きです。XLSX または CSV で保存し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>{name} is a PDF. Ask for the table as XLSX or CSV.</source>
      <translation>{name} は PDF です。XLSX または CSV の表を入手してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/text.py" />
      <source>The row has more cells than there are headings. Put quotation marks around cells with commas.</source>
      <translation>この行はセルの数が見出しより多くなっています。カンマを含むセルは引用符で囲んでください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/vector.py" />
      <source>{name}, row {row}: the shape is broken. Get the file again.</source>
      <translation>{name} の {row} 行目：図形が壊れています。ファイルを入手し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/vector.py" />
      <source>{name} cannot be read as a layer ({reason}). Check that it is whole, or get it again.</source>
      <translation>{name} をレイヤとして読み込めません（{reason}）。ファイルが完全か確認するか、入手し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/xlsx.py" />
      <source>{name} is far larger than any register or rain record. Check that it is the right file.</source>
      <translation>{name} は台帳や雨量記録としては大きすぎます。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/formats/xlsx.py" />
      <source>{name} is not an Excel workbook. Save it as XLSX or CSV.</source>
      <translation>{name} は Excel ブックではありません。XLSX または CSV で保存し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/backend.py" />
      <source>Neither GDAL's Python package nor rasterio is installed. Install one of them.</source>
      <translation>GDAL の Python パッケージも rasterio もインストールされていません。どちらかをインストールしてください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/crs.py" />
      <source>The coordinate system {crs} is not understood. Set the layer's CRS.</source>
      <translation>座標参照系 {crs} を解釈できません。レイヤの CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/crs.py" />
      <source>{layer} has no coordinate system. Set its CRS in the layer's properties.</source>
      <translation>{layer} に座標参照系がありません。レイヤのプロパティで CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/crs.py" />
      <source>Coordinates could not be converted ({reason}). Check each layer's CRS.</source>
      <translation>座標を変換できませんでした（{reason}）。各レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/crs.py" />
      <source>A raster's coordinates do not fit its coordinate system. Set the layer's CRS.</source>
      <translation>ラスタの座標が座標参照系と合いません。レイヤの CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/raster.py" />
      <source>{raster} is rotated, upside down or has no position. Save it north-up with Raster &gt; Projections &gt; Warp.</source>
      <translation>{raster} は回転や上下反転をしているか、位置情報がありません。「ラスタ」&gt;「投影法」&gt;「再投影（warp）」で北を上にして保存してください。</translation>
    </message>
    <message>
      <location filename="../engine/gis/raster.py" />
      <source>{raster} cannot be read as a raster ({reason}). Choose a raster file such as a GeoTIFF, or get this one again.</source>
      <translation>{raster} をラスタとして読み込めません（{reason}）。GeoTIFF などのラスタファイルを選ぶか、入手し直してください。</translation>
    </message>
    <message>
      <location filename="../engine/messages.py" />
      <source>{name}, row {row}</source>
      <translation>{name} の {row} 行目</translation>
    </message>
    <message>
      <location filename="../engine/rain/distributions.py" />
      <source>The annual maxima are too few or all the same, so no distribution fits them.</source>
      <translation>年最大雨量が少なすぎるか、すべて同じ値のため、分布を当てはめられません。</translation>
    </message>
    <message>
      <location filename="../engine/rain/distributions.py" />
      <source>The SQRT-ET distribution cannot be fitted to these annual maxima.</source>
      <translation>この年最大雨量には SQRT-ET 分布を当てはめられません。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>An observed year lies outside the range that this fit allows.</source>
      <translation>当てはめた分布の範囲外に観測値があります。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>Too few usable years: {count}, where at least {least} are needed. Add more years.</source>
      <translation>使える年数が {count} 年しかありません（{least} 年以上必要）。記録を追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>A year's maximum is 0 mm. Leave a year without data empty.</source>
      <translation>年最大雨量が 0 mm の年があります。データのない年は空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>The fit gives no rain at the shortest return period. Ask for longer ones.</source>
      <translation>当てはめた分布では、最小の確率年の雨量が求まりません。より大きい確率年を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>No distribution fits well, so the closest is used (SLSC {slsc:.3f}, limit {limit:g}).</source>
      <translation>よく適合する分布がないため、最も近い分布を使います（SLSC {slsc:.3f}、上限 {limit:g}）。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>The distribution does not fit well (SLSC {slsc:.3f}, limit {limit:g}).</source>
      <translation>分布の適合度がよくありません（SLSC {slsc:.3f}、上限 {limit:g}）。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>The record is short: {count} years, where {wanted} or more are desirable.</source>
      <translation>記録が {count} 年と短めです（{wanted} 年以上が望まれます）。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency.py" />
      <source>Return periods above {reach} years reach far beyond the {count}-year record.</source>
      <translation>{reach} 年を超える確率年は、{count} 年間の記録からの大幅な外挿です。</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency_settings.py" />
      <source>Largest rain among the good fits (Shibata et al.)</source>
      <translation>適合する分布のうち雨量が最大のもの（Shibata et al.）</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency_settings.py" />
      <source>Smallest jackknife error among the good fits</source>
      <translation>適合する分布のうちジャックナイフ推定誤差が最小のもの</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency_settings.py" />
      <source>Always {distribution}</source>
      <translation>常に {distribution}</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency_settings.py" />
      <source>Gumbel reduced variate</source>
      <translation>グンベル分布の標準変量</translation>
    </message>
    <message>
      <location filename="../engine/rain/frequency_settings.py" />
      <source>Rain itself (linear)</source>
      <translation>雨量そのもの（線形）</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Risk ranking of irrigation ponds</source>
      <translation>ため池のリスク順位</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Probability and damage</source>
      <translation>確率と被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams on one dotted line have the same risk. Each line up is ten times more.</source>
      <translation>同じ点線上のため池は年期待被害額が同じです。線が 1 本上がるごとに 10 倍になります。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>The leading dams</source>
      <translation>上位のため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Date</source>
      <translation>作成日</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams with a computed probability</source>
      <translation>確率を算定したため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Their total risk a year</source>
      <translation>その年期待被害額の合計</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams with an unknown spillway</source>
      <translation>洪水吐が不明なため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams that could not be ranked</source>
      <translation>順位を付けられなかったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams assessed for each failure mode</source>
      <translation>決壊要因別の評価ため池数</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>The probabilities are an index for ranking, not a forecast: 1/1 does not mean that a dam fails every year. Loss of life is not counted, nor are roads, railways or the dam itself. Piping (internal erosion) is not assessed. A low rank does not show that a dam is safe.</source>
      <translation>確率は順位付けのための指標で、予測ではありません。1/1 は毎年決壊するという意味ではありません。人的被害や、道路、鉄道、ため池自体の被害は含みません。パイピング（内部侵食）は評価していません。順位が低くても、安全であるとは限りません。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Screening: the damage of {count:,} dams (marked *) is predicted, not simulated.</source>
      <translation>スクリーニング：{count:,} か所（* 印）の被害額は、氾濫解析によらない予測値です。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>A circle's area follows the dam's risk. The leading dams show their rank, and their flood in blue.</source>
      <translation>円の面積は年期待被害額を表します。上位のため池には順位を付け、浸水想定区域を青で示します。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>There are none. Add spillway capacities or widths to the register.</source>
      <translation>該当するため池はありません。台帳に洪水吐の流下能力または幅を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Ranks are those of the output layer, so the dams of the next list leave gaps.</source>
      <translation>順位は出力レイヤと同じです。洪水吐が不明なため池は別の表に示すため、欠番があります。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Safe at the longest return period</source>
      <translation>最大の確率年でも安全</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dam</source>
      <translation>ため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Risk a year</source>
      <translation>年期待被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Yearly probability</source>
      <translation>年確率</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dominant failure mode</source>
      <translation>主な決壊要因</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Risk by failure mode</source>
      <translation>決壊要因別の年期待被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Each figure is the risk a year from that mode alone. They overlap, so do not add them.</source>
      <translation>各数値は、その要因だけによる年期待被害額です。重複があるため、合計しないでください。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Their probability is taken as 1, so their risk is an upper limit and their rank says only how large the damage is. Measure these spillways from the top, and compare them with the capacity shown.</source>
      <translation>確率を 1 としているため、年期待被害額は上限値で、順位は被害額の大きさだけを表します。上位から順に洪水吐を計測し、表の流下能力と比べてください。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Limits of these figures</source>
      <translation>数値の適用限界</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>The notes field of the output layer has each dam's own assumptions.</source>
      <translation>ため池ごとの仮定は、出力レイヤの注記（notes）フィールドにあります。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Number of dams</source>
      <translation>ため池数</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Dams that were not fully assessed</source>
      <translation>評価を完了できなかったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment.py" />
      <source>Reason</source>
      <translation>理由</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Method</source>
      <translation>評価方法</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Risk is the yearly probability of failure times the damage of one breach, after Shibata et al. (2021), International Journal of Geoengineering Case Histories 6(4).</source>
      <translation>年期待被害額は、年決壊確率に決壊 1 回の被害額を掛けた値です。Shibata et al. (2021), International Journal of Geoengineering Case Histories 6(4) によります。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>The probability is the larger of overflow and slip, joined as independent with the larger earthquake mode. A dam that is safe in the 400-year rain still gets 1/400.</source>
      <translation>確率は、越流とすべりの大きいほうと、地震による要因の大きいほうを、独立事象として合成した値です。400 年確率の降雨で安全なため池も 1/400 とします。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Each pond is full and breaches at once. Its water is followed over the DEM with the two-dimensional shallow-water equations. Buildings, and channels finer than a cell, are not seen.</source>
      <translation>満水のため池が瞬時に決壊するものとし、DEM 上の流れを二次元浅水方程式で解析します。建物や、セルより細い水路は考慮しません。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Damage is the assets in each cell times a rate for its greatest depth. Statistics are spread evenly over building land, so figures for a few houses are rough.</source>
      <translation>被害額は、各セルの資産額に最大浸水深に応じた被害率を掛けた値です。統計値は建物用地に均等に配分するため、数戸程度の被害額は概算です。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>This is a ranking aid. It has not been checked for conformity with any ministry manual.</source>
      <translation>本結果は順位付けの参考資料です。各省のマニュアルへの適合は確認していません。</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Settings, prices and their sources</source>
      <translation>設定、単価とその出典</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Data</source>
      <translation>使用データ</translation>
    </message>
    <message>
      <location filename="../engine/report/assessment_method.py" />
      <source>Where public data was used, these results are made by processing: elevation from the Geospatial Information Authority of Japan; land use from National Land Numerical Information (MLIT); the census and economic census from e-Stat; rain from the Japan Meteorological Agency; and seismic hazard from J-SHIS (NIED). Check the credits against the layers above before you publish.</source>
      <translation>公的データを使用した場合、本結果は次のデータを加工して作成したものです。標高：国土地理院、土地利用：国土数値情報（国土交通省）、国勢調査・経済センサス：政府統計の総合窓口（e-Stat）、雨量：気象庁、地震ハザード：J-SHIS（防災科学技術研究所）。公表の前に、出典の表記を上記のレイヤと照合してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/charts.py" />
      <source>This chart needs the Python package matplotlib, which is not installed.</source>
      <translation>この図には Python パッケージ matplotlib が必要ですが、インストールされていません。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>This QGIS lacks {packages}, which the tools need. Add it with the QGIS installer.</source>
      <translation>ツールに必要な {packages} がこの QGIS にありません。QGIS のインストーラで追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Everything is ready, and floods run at full speed.</source>
      <translation>準備は整っています。氾濫解析は最高速度で動作します。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Every tool works. Floods would run many times faster with Numba.</source>
      <translation>すべてのツールが使えます。Numba を入れると氾濫解析が何倍も速くなります。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Every tool works. Numba is installed but turned off: tick "Use Numba" in the Tameike Risk menu, and remove TAMEIKE_NUMBA=0 if it is set.</source>
      <translation>すべてのツールが使えます。Numba はインストール済みですが無効です。「ため池リスク評価」メニューの「Numba を使う」にチェックを入れ、TAMEIKE_NUMBA=0 の設定があれば削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Every tool works. Numba is installed but does not work with this QGIS: install it again as below.</source>
      <translation>すべてのツールが使えます。Numba はインストール済みですが、この QGIS では動作しません。下記の手順でインストールし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Setup check</source>
      <translation>動作環境の確認</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>What is installed</source>
      <translation>インストールの状況</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Operating system</source>
      <translation>オペレーティングシステム</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Processor threads</source>
      <translation>CPU のスレッド数</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Package</source>
      <translation>パッケージ</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Version</source>
      <translation>バージョン</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Needed</source>
      <translation>要否</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Used for</source>
      <translation>用途</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>not installed</source>
      <translation>未インストール</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>required</source>
      <translation>必須</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>optional</source>
      <translation>任意</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Flood speed on this computer</source>
      <translation>このパソコンでの氾濫解析の速度</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>The test flood is {volume:,.0f} m³ of water in a wide valley, on {cell:g} m cells, for {minutes:g} minutes, on one thread. A real pond is simulated for an hour or more, and cells half as wide take about eight times as long. Several ponds run side by side, one on each thread.</source>
      <translation>試験解析では、広い谷に {volume:,.0f} m³ の水を流し、{cell:g} m のセルで {minutes:g} 分間を 1 スレッドで計算します。実際のため池では 1 時間以上を計算し、セルサイズを半分にすると時間は約 8 倍かかります。複数のため池は、1 スレッドに 1 か所ずつ並行して計算します。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Solver</source>
      <translation>ソルバー</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Time for the test flood (s)</source>
      <translation>試験解析の所要時間（秒）</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Million cell updates a second</source>
      <translation>毎秒のセル更新数（百万）</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>How to get Numba</source>
      <translation>Numba の入手方法</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Numba goes into your QGIS profile. It needs no administrator rights, and changes none of QGIS's own packages.</source>
      <translation>Numba は QGIS のユーザープロファイルに入ります。管理者権限は不要で、QGIS 本体のパッケージは変更しません。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>With an internet connection</source>
      <translation>インターネットに接続できる場合</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Choose Plugins &gt; Tameike Risk &gt; "Install Numba", then "Download", and restart QGIS.</source>
      <translation>「プラグイン」&gt;「ため池リスク評価」&gt;「Numba をインストール」で「ダウンロード」を選び、QGIS を再起動します。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Without an internet connection</source>
      <translation>インターネットに接続できない場合</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>On any connected computer that has Python or QGIS's OSGeo4W Shell, run this command:</source>
      <translation>インターネットに接続でき、Python または QGIS の OSGeo4W Shell があるパソコンで、次のコマンドを実行します。</translation>
    </message>
    <message>
      <location filename="../engine/report/checksetup.py" />
      <source>Bring the folder numba_wheels to this computer. Choose Plugins &gt; Tameike Risk &gt; "Install Numba", then "From files", pick the files in that folder, and restart QGIS. These two are needed:</source>
      <translation>numba_wheels フォルダをこのパソコンにコピーします。「プラグイン」&gt;「ため池リスク評価」&gt;「Numba をインストール」で「ファイルから」を選び、フォルダ内のファイルを指定して、QGIS を再起動します。必要なのは次の 2 つです。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Dams with works assessed</source>
      <translation>対策を評価したため池</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Dams where works pay</source>
      <translation>効果が費用を上回るため池</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Budget</source>
      <translation>予算</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Dams funded</source>
      <translation>採択したため池</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Risk removed, a year</source>
      <translation>年期待被害額の軽減額</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Damage avoided over the service life</source>
      <translation>供用期間中の被害軽減額</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Works whose benefit rests on an unknown spillway: {count:,}, costing {cost}. Their probability is taken as 1, so their benefit is an upper limit. Survey these spillways first.</source>
      <translation>洪水吐が不明なまま便益を求めた対策が {count:,} 件（事業費 {cost}）あります。確率を 1 としているため、便益は上限値です。まずこれらの洪水吐を調査してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Works without a cost: {count:,}. Only their avoided damage is given, and none is funded.</source>
      <translation>費用が不明な対策が {count:,} 件あります。被害軽減額だけを示し、採択はしません。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>What the money buys</source>
      <translation>事業費と効果</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Only works that pay are drawn. The choice makes the most of the fall in total cost (right), which need not remove the most yearly risk (left).</source>
      <translation>効果が費用を上回る対策だけを示します。採択は期待総費用の低減額（右）を最大にするもので、年期待被害額の軽減額（左）が最大になるとは限りません。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Best value first</source>
      <translation>費用対効果の高い順</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>In order of risk rank</source>
      <translation>リスク順位の順</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Funded works</source>
      <translation>採択した対策</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Money spent</source>
      <translation>累計事業費</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Priority and risk rank</source>
      <translation>対策優先順位とリスク順位</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>The risk rank orders the dams by yearly risk. The priority orders them by how much the works lower the expected total cost. They differ because works have a cost, and because a dam that breaches is rebuilt.</source>
      <translation>リスク順位は年期待被害額の順、対策優先順位は対策による期待総費用の低減額の順です。対策には費用がかかり、決壊したため池は復旧されるため、両者は一致しません。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Works not funded</source>
      <translation>採択しなかった対策</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Priority</source>
      <translation>対策優先順位</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Risk rank</source>
      <translation>リスク順位</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Countermeasure</source>
      <translation>対策</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Probability before</source>
      <translation>対策前の確率</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Probability after</source>
      <translation>対策後の確率</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Cost</source>
      <translation>事業費</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Damage avoided</source>
      <translation>被害軽減額</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Benefit over cost</source>
      <translation>費用便益比</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>unknown</source>
      <translation>不明</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Assumptions</source>
      <translation>前提条件</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Rebuilt as it was</source>
      <translation>原形復旧</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Rebuilt to the improved standard</source>
      <translation>改修後の水準で復旧</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>After a breach</source>
      <translation>決壊後の扱い</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Probabilities before and after the works carry no floor, so a safe dam shows no benefit.</source>
      <translation>対策前後の確率には下限を設けないため、安全なため池には便益が生じません。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>Loss of life, the value of the water and upkeep are not counted.</source>
      <translation>人的被害、用水の価値、維持管理費は含みません。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>The notes field gives what was assumed for each dam.</source>
      <translation>ため池ごとの仮定は注記（notes）フィールドにあります。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>A lowered level is judged by routing the flood, both before and after.</source>
      <translation>低水位管理は、対策前後とも貯留計算で評価します。</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>{each} a dam, plus {rate} for each {unit}</source>
      <translation>1 か所あたり {each}＋{unit} あたり {rate}</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>{each} a dam</source>
      <translation>1 か所あたり {each}</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>{margin:g} times the {years:g}-year flood</source>
      <translation>{years:g} 年確率洪水流量の {margin:g} 倍</translation>
    </message>
    <message>
      <location filename="../engine/report/countermeasures.py" />
      <source>New spillway</source>
      <translation>改修後の洪水吐</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Rank {rank}: {dam}</source>
      <translation>第 {rank} 位：{dam}</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Risk {risk} a year = probability {probability} × damage {damage}</source>
      <translation>年期待被害額 {risk} ＝ 確率 {probability} × 被害額 {damage}</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Inputs</source>
      <translation>入力値</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Results</source>
      <translation>結果</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Failure mode</source>
      <translation>決壊要因</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>No data</source>
      <translation>データなし</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Assumptions and notes</source>
      <translation>仮定と注記</translation>
    </message>
    <message>
      <location filename="../engine/report/dam_sheet.py" />
      <source>Unknown</source>
      <translation>不明</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Flood damage</source>
      <translation>浸水被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Damage (partial)</source>
      <translation>被害額（未算定分あり）</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Flooded area (m²)</source>
      <translation>浸水面積（m²）</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Offices flooded</source>
      <translation>浸水事業所数</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Employees in the flood</source>
      <translation>浸水区域内の従業者数</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Share of damage from water under 0.1 m</source>
      <translation>浸水深 0.1 m 未満の被害額の割合</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>What the prices rest on</source>
      <translation>単価の根拠</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Loss of life, roads, railways and the dam itself are not counted.</source>
      <translation>人的被害や、道路、鉄道、ため池自体の被害は含みません。</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Damage (million JPY)</source>
      <translation>被害額（百万円）</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Term</source>
      <translation>被害項目</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Share</source>
      <translation>割合</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Notes</source>
      <translation>注記</translation>
    </message>
    <message>
      <location filename="../engine/report/damage.py" />
      <source>Flooded land</source>
      <translation>浸水した土地</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Dams not assessed</source>
      <translation>評価できなかったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Design rain: error factor</source>
      <translation>確率雨量：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Runoff: error factor</source>
      <translation>流出量：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Unknown spillway: median capacity over the 200-year flood</source>
      <translation>不明な洪水吐：流下能力÷200 年確率流量（中央値）</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Unknown spillway: error factor</source>
      <translation>不明な洪水吐：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Spillway capacity from its width: error factor</source>
      <translation>幅から求めた洪水吐の流下能力：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Probability of other failure modes: error factor</source>
      <translation>ほかの決壊要因の確率：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Peak breach outflow: error factor</source>
      <translation>決壊時のピーク流出量：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Power of the peak outflow by which damage varies</source>
      <translation>ピーク流出量に対する被害額のべき指数</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Unit prices, alike for all dams: error factor</source>
      <translation>単価（全ため池で共通）：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>Value of the assets in each flood: error factor</source>
      <translation>浸水区域ごとの資産額：誤差倍率</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>An error factor of 2 means between half and double, two times in three. 1 means no error.</source>
      <translation>誤差倍率 2 は、3 回に 2 回は 1/2～2 倍の範囲に収まることを表します。1 は誤差なしです。</translation>
    </message>
    <message>
      <location filename="../engine/report/decision_parts.py" />
      <source>These ranges are assumptions, not measurements. You can change each in the tool.</source>
      <translation>これらの変動幅は仮定値で、実測値ではありません。いずれもツールで変更できます。</translation>
    </message>
    <message>
      <location filename="../engine/report/document.py" />
      <source>The first {shown:,} of {total:,} rows are shown. The output layer has them all.</source>
      <translation>全 {total:,} 行のうち先頭の {shown:,} 行を示します。すべての行は出力レイヤにあります。</translation>
    </message>
    <message>
      <location filename="../engine/report/flood_maps.py" />
      <source>Computed probability</source>
      <translation>確率を算定済み</translation>
    </message>
    <message>
      <location filename="../engine/report/flood_maps.py" />
      <source>Unknown spillway</source>
      <translation>洪水吐不明</translation>
    </message>
    <message>
      <location filename="../engine/report/flood_maps.py" />
      <source>Greatest depth</source>
      <translation>最大浸水深</translation>
    </message>
    <message>
      <location filename="../engine/report/hazard.py" />
      <source>Acceleration at the base (g)</source>
      <translation>基礎の加速度（g）</translation>
    </message>
    <message>
      <location filename="../engine/report/hazard.py" />
      <source>Through the JMA intensity, without scatter</source>
      <translation>計測震度を介して換算（ばらつきは考慮しない）</translation>
    </message>
    <message>
      <location filename="../engine/report/hazard.py" />
      <source>From velocity to acceleration</source>
      <translation>速度から加速度への換算</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Breach flood map: {dam}</source>
      <translation>ため池決壊時の浸水想定区域図：{dam}</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Dam id</source>
      <translation>ため池 ID</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>The dam and its flood</source>
      <translation>ため池と氾濫の概要</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Scale</source>
      <translation>縮尺</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>This map assumes that the full pond breaches at once. Flooding from rain and rivers is not shown. A real flood may be deeper, come sooner, or reach ground that is dry here.</source>
      <translation>この図は、満水のため池が瞬時に決壊した場合を想定しています。降雨や河川による浸水は示していません。実際には、より深く、より早く浸水したり、図で浸水しない場所が浸水したりすることがあります。</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Simulated for {minutes:.0f} minutes on {cell:g} m cells. Terrain: {terrain}.</source>
      <translation>{cell:g} m のセルで {minutes:.0f} 分間を解析。地形：{terrain}。</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Peak breach outflow (m³/s)</source>
      <translation>決壊時のピーク流出量（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/report/hazardmap.py" />
      <source>Flooded area (ha)</source>
      <translation>浸水面積（ha）</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Screening for priority ponds (防災重点農業用ため池)</source>
      <translation>防災重点農業用ため池の一次判定</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>This is a screening. The governor designates ponds; this report designates nothing.</source>
      <translation>これは一次判定です。指定は都道府県知事が行うもので、このレポートで指定されることはありません。</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Ponds that meet a criterion</source>
      <translation>基準に該当するため池</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Ponds that meet none</source>
      <translation>どの基準にも該当しないため池</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Ponds that cannot be told</source>
      <translation>判定できないため池</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Homes are taken from</source>
      <translation>住宅等の判定に使ったデータ</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>No</source>
      <translation>いいえ</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Building land is mapped in 100 m squares. It misses lone houses, so a pond that meets no criterion here may still meet one. A building layer gives a surer answer.</source>
      <translation>建物用地は 100 m メッシュのデータで、点在する住宅は表れません。ここで該当しないため池も、実際には該当することがあります。建物のレイヤを使うと、より確実に判定できます。</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Criterion</source>
      <translation>指定基準</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Criteria met</source>
      <translation>該当する基準</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Distance to the nearest flooded home (m)</source>
      <translation>浸水する最寄りの住宅等までの距離（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>No flood reaches a facility.</source>
      <translation>浸水する施設はありません。</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Facility</source>
      <translation>施設</translation>
    </message>
    <message>
      <location filename="../engine/report/legalscreening.py" />
      <source>Arrival time (min)</source>
      <translation>到達時間（分）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>A bank fails here when overflow wears through the grass on its landward slope. Seepage, waves and scour are not assessed.</source>
      <translation>ここでは、越流で裏法面の植生が侵食され尽くした時点を破堤とします。浸透、波浪、洗掘は評価しません。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>The first {count} branches are drawn.</source>
      <translation>先頭の {count} 河川を図示します。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Yearly probability of a breach</source>
      <translation>年破堤確率</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Branch</source>
      <translation>河川</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Climate</source>
      <translation>気候条件</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Probability</source>
      <translation>確率</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Lower bound</source>
      <translation>下限</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Upper bound</source>
      <translation>上限</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>The lower bound holds if all segments fail together, the upper if each fails by itself. Risk is shown where every section has a damage.</source>
      <translation>下限はすべての小区間が同時に破堤する場合、上限は各小区間が独立に破堤する場合の値です。年期待被害額は、全区間に被害額があるときに示します。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Segment</source>
      <translation>小区間</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Sections ({name})</source>
      <translation>区間（{name}）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Sections</source>
      <translation>区間</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Section</source>
      <translation>区間</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Weakest segment</source>
      <translation>最も弱い小区間</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>By itself</source>
      <translation>単独</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>With none upstream</source>
      <translation>上流で破堤なし</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Curves ({name})</source>
      <translation>フラジリティ曲線（{name}）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Curves</source>
      <translation>フラジリティ曲線</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Left: each section by itself. Right: the section breaches and none upstream has. In large floods an upstream breach comes first and spares the sections below.</source>
      <translation>左：各区間が単独で破堤する確率。右：上流が破堤せず、その区間が破堤する確率。大きな洪水では上流が先に破堤するため、下流の区間は破堤を免れます。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Left: which uncertainty matters at the weakest segment, {name}. Right: the discharge statistics.</source>
      <translation>左：最も弱い小区間 {name} での不確実性の要因別の影響。右：流量の統計。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>The mean shapes of {count} floods, and the weakest segment's curve for each. Averaging smooths away second peaks.</source>
      <translation>{count} 個の洪水の平均波形と、各波形での最も弱い小区間の曲線です。平均すると 2 つ目のピークはならされます。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Peak discharge (m³/s)</source>
      <translation>ピーク流量（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Probability of a breach</source>
      <translation>破堤確率</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Whole branch</source>
      <translation>河川全体</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Bounds</source>
      <translation>上限と下限</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Yearly probability of exceedance</source>
      <translation>年超過確率</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Time from the peak (h)</source>
      <translation>ピークからの時間（h）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Discharge / peak discharge</source>
      <translation>流量÷ピーク流量</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Monte Carlo, {trials:,} trials, seed {seed}</source>
      <translation>モンテカルロ法（{trials:,} 回試行、乱数シード {seed}）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Basis</source>
      <translation>算定の根拠</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Erosion model</source>
      <translation>侵食モデル</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Cumulative work (Dean et al. 2010)</source>
      <translation>累積仕事量（Dean et al. 2010）</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>The work limits of average and poor grass were not checked against their source. You can replace them.</source>
      <translation>普通と不良の植生の限界仕事量は、出典と照合していません。値は変更できます。</translation>
    </message>
    <message>
      <location filename="../engine/report/levee.py" />
      <source>Segments</source>
      <translation>小区間</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>An earthquake may liquefy the wet soil of an embankment. The crest then settles, and if it sinks below the water, the dam may breach.</source>
      <translation>地震では、堤体の飽和した土が液状化することがあります。堤頂が沈下して貯水位を下回ると、決壊するおそれがあります。</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Probability against acceleration</source>
      <translation>加速度と確率の関係</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>The first dams of the table, each for several fines contents. The dot is the dam in its design earthquake.</source>
      <translation>表の上位のため池について、細粒分含有率別に示します。点は設計地震でのそのため池の値です。</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Most dams are almost sure to liquefy at this one acceleration, so it cannot tell them apart. Use a hazard curve.</source>
      <translation>この加速度では大半のため池がほぼ確実に液状化するため、差が出ません。ハザードカーブを使ってください。</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Dams, worst first</source>
      <translation>ため池（危険な順）</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>N value</source>
      <translation>N 値</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Design earthquake (g)</source>
      <translation>設計地震（g）</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Liquefies in it</source>
      <translation>設計地震での液状化確率</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Liquefies, a year</source>
      <translation>年液状化確率</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Settlement (m)</source>
      <translation>沈下量（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Then breaches</source>
      <translation>液状化時の決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Fails, a year</source>
      <translation>年決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>An N value marked * is the default. FL and PL are for another earthquake: {motion}.</source>
      <translation>* 印の N 値は既定値です。FL 値と PL 値は別の地震動（{motion}）に対する値です。</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>{percent} % fines</source>
      <translation>細粒分 {percent} %</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Probability of liquefaction</source>
      <translation>液状化確率</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>A layer liquefies where FL is 1 or less. PL sums this over depth: over 5 is high, and over 15 very high.</source>
      <translation>FL 値が 1 以下の層は液状化します。PL 値はこれを深さ方向に積算した値で、5 を超えると危険度が高く、15 を超えると極めて高いとされます。</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Depth of the water table (m)</source>
      <translation>地下水位の深さ（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Depth (m)</source>
      <translation>深さ（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Water table</source>
      <translation>地下水位</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Triggering</source>
      <translation>液状化の判定</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Boulanger and Idriss (2012)</source>
      <translation>Boulanger and Idriss (2012)</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Residual strength</source>
      <translation>残留強度</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>Idriss and Boulanger (2008)</source>
      <translation>Idriss and Boulanger (2008)</translation>
    </message>
    <message>
      <location filename="../engine/report/liquefaction.py" />
      <source>FL and PL do not replace a check to the design code.</source>
      <translation>FL 値と PL 値は、設計基準による照査に代わるものではありません。</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>{minutes:g} min</source>
      <translation>{minutes:g} 分</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>Walking possible</source>
      <translation>歩行可能</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>Walking difficult</source>
      <translation>歩行困難</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>Walking impossible</source>
      <translation>歩行不可能</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>under {upper}</source>
      <translation>{upper} 未満</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>{lower} to under {upper}</source>
      <translation>{lower} 以上 {upper} 未満</translation>
    </message>
    <message>
      <location filename="../engine/report/map_classes.py" />
      <source>{lower} or more</source>
      <translation>{lower} 以上</translation>
    </message>
    <message>
      <location filename="../engine/report/note_counts.py" />
      <source>For example: {text}</source>
      <translation>（例）{text}</translation>
    </message>
    <message>
      <location filename="../engine/report/note_counts.py" />
      <source>What was assumed</source>
      <translation>仮定した内容</translation>
    </message>
    <message>
      <location filename="../engine/report/note_counts.py" />
      <source>Assumption</source>
      <translation>仮定</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Rain frequency analysis</source>
      <translation>雨量の頻度解析</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>{years:g} yr</source>
      <translation>{years:g} 年</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Design rain (mm)</source>
      <translation>確率雨量（mm）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>This table includes a climate factor of {factor:g}. The fits further down do not.</source>
      <translation>この表の値には降雨量変化倍率 {factor:g} を掛けています。以下の当てはめ結果には掛けていません。</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Not fitted</source>
      <translation>解析できなかった系列</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Duration (h)</source>
      <translation>継続時間（時間）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Years used</source>
      <translation>使用年数</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Distribution</source>
      <translation>確率分布</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Annual maxima of {years} on Gumbel probability paper, and by year.</source>
      <translation>{years} 年の年最大雨量を、グンベル確率紙と経年変化で示します。</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Parameters</source>
      <translation>母数</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Jackknife estimate ± error, {years:g} yr</source>
      <translation>ジャックナイフ推定値±推定誤差（{years:g} 年確率）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>{distribution} (chosen)</source>
      <translation>{distribution}（採用）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>{slsc} (poor)</source>
      <translation>{slsc}（適合度不良）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Observed</source>
      <translation>観測値</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Rain (mm)</source>
      <translation>雨量（mm）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Return period (years)</source>
      <translation>確率年（年）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Used</source>
      <translation>使用</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Left out</source>
      <translation>除外</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Annual maximum (mm)</source>
      <translation>年最大雨量（mm）</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>Gumbel and GEV are fitted by L-moments, and SQRT-ET by maximum likelihood.</source>
      <translation>グンベル分布と GEV 分布は L 積率法で、SQRT-ET 分布は最尤法で当てはめます。</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>The SLSC measures the distance from the points, at Cunnane's positions. Smaller is better.</source>
      <translation>SLSC は、カナン公式でプロットした点と分布とのずれを表します。小さいほどよく適合しています。</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>The jackknife error shows how much the result depends on single years.</source>
      <translation>ジャックナイフ推定誤差は、結果が個々の年の値にどれだけ左右されるかを表します。</translation>
    </message>
    <message>
      <location filename="../engine/report/rainfrequency.py" />
      <source>24-hour rain from JMA's files is that of a calendar day. The wettest 24 hours hold more.</source>
      <translation>気象庁のファイルから求めた 24 時間雨量は日雨量（0～24 時）です。任意の 24 時間の最大雨量はこれより多くなります。</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Damage by response surface</source>
      <translation>応答曲面法による被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>A prediction is for screening only. Simulate the dams at the top before deciding on them.</source>
      <translation>予測値はスクリーニング専用です。上位のため池は、判断の前に氾濫解析してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>The first {length:,.0f} m of the route, {width:,.0f} m to either side</source>
      <translation>流下経路の最初の {length:,.0f} m、左右各 {width:,.0f} m</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Dams fitted on</source>
      <translation>当てはめに使ったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Dams predicted</source>
      <translation>予測したため池</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Of these, outside the fitted range</source>
      <translation>うち当てはめの範囲外</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Typical miss when left out</source>
      <translation>交差検証での標準的な誤差</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Land counted</source>
      <translation>集計範囲</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Each simulated dam against the surface. On the line, the two agree.</source>
      <translation>氾濫解析による被害額と予測値の比較です。線上では両者が一致します。</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Constant</source>
      <translation>定数項</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Factor</source>
      <translation>説明変数</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Coefficient</source>
      <translation>係数</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Lowest fitted</source>
      <translation>当てはめ範囲の最小</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Highest fitted</source>
      <translation>当てはめ範囲の最大</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>The fit and both r² are of natural logarithms, with damage in millions of yen and at least {damage:g}, and the factors at least {floors}. Predictions are multiplied by {smearing:.2f} to correct the bias of logarithms.</source>
      <translation>当てはめと 2 つの r² は自然対数によります。被害額は百万円単位で下限を {damage:g}、説明変数の下限を {floors} とします。対数変換による偏りを補正するため、予測値に {smearing:.2f} を掛けています。</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>The coefficients give damage in millions of yen. A negative result counts as 0.</source>
      <translation>係数は百万円単位の被害額を与えます。負の値は 0 とします。</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Half the dams are within a factor of {factor:.1f}</source>
      <translation>半数のため池で {factor:.1f} 倍以内</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Fitted</source>
      <translation>当てはめ値</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Left out of the fit</source>
      <translation>交差検証の予測値</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Simulated damage (million JPY)</source>
      <translation>氾濫解析による被害額（百万円）</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Predicted damage (million JPY)</source>
      <translation>予測被害額（百万円）</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Greatest predicted damage</source>
      <translation>予測被害額の上位</translation>
    </message>
    <message>
      <location filename="../engine/report/responsesurface.py" />
      <source>Outside the fitted range</source>
      <translation>当てはめの範囲外</translation>
    </message>
    <message>
      <location filename="../engine/report/risk_charts.py" />
      <source>Risk (JPY a year)</source>
      <translation>年期待被害額（円/年）</translation>
    </message>
    <message>
      <location filename="../engine/report/risk_charts.py" />
      <source>Yearly probability of failure</source>
      <translation>年決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>How often each strength of shaking comes is multiplied by the damage it would do. Damage is heavy from {heavy:g} m of deformation, and the dam fails when its crest sinks to the water.</source>
      <translation>揺れの強さごとの発生頻度に、その揺れによる被害の確率を掛けます。変形量 {heavy:g} m 以上を大被害とし、堤頂が貯水位まで沈下すると決壊とします。</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Hazard and damage of the worst dams</source>
      <translation>危険度の高いため池のハザードと被害</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Left: how often each acceleration is exceeded. Middle: the damage it does. Right: the share of failures that come at or below it.</source>
      <translation>左：各加速度の超過頻度。中：その加速度による被害。右：決壊のうち、その加速度以下で起こる割合。</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Period (s)</source>
      <translation>周期（秒）</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Safety factor after liquefaction</source>
      <translation>液状化後の安全率</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Heavy, a year</source>
      <translation>大被害（年確率）</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>By deformation alone</source>
      <translation>変形のみによる決壊</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Minor or none, 50 years</source>
      <translation>軽微・無被害（50 年間）</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Heavy, 50 years</source>
      <translation>大被害（50 年間）</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Fails, 50 years</source>
      <translation>決壊（50 年間）</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>As it stands</source>
      <translation>現況</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>The expected loss is the loss on failure times its probability in {years:g} years, without discounting. The option with the lowest total is preferred.</source>
      <translation>期待損失額は、決壊時の損失額に {years:g} 年間の決壊確率を掛けた値です（割引なし）。合計が最小の案を推奨します。</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Preferred</source>
      <translation>推奨</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Option</source>
      <translation>対策案</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Probability of failure</source>
      <translation>決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Expected loss</source>
      <translation>期待損失額</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Total</source>
      <translation>合計</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Million JPY</source>
      <translation>百万円</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Times a year</source>
      <translation>年あたりの回数</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Minor or none</source>
      <translation>軽微・無被害</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Heavy</source>
      <translation>大被害</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Failure</source>
      <translation>決壊</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Share of failures</source>
      <translation>決壊の累積割合</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>Dams with your own damage matrix</source>
      <translation>独自の被害確率表を使ったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/seismic.py" />
      <source>The deformation models assume that the soil keeps its strength during shaking. Use the results to compare dams, not for design.</source>
      <translation>変形量のモデルは、地震中に土の強度が低下しないものとしています。結果はため池どうしの比較に使い、設計には使わないでください。</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Dams assessed</source>
      <translation>評価したため池</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Dams with a safety factor below 1</source>
      <translation>安全率が 1 未満のため池</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Largest water balance error</source>
      <translation>水収支の最大誤差</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>The safety factor is the slope's strength over the force that drives it to slide. The yearly probability is that of the first storm to bring it below 1, or 1/400 if none does. Piping, cracks and the upstream slope are not assessed.</source>
      <translation>安全率は、法面の抵抗力を滑動力で割った値です。安全率が初めて 1 を下回る降雨の確率を年確率とし、下回らなければ 1/400 とします。パイピング、亀裂、上流法面は評価しません。</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Some results rest on assumed values: see each dam's notes. Where the soil is assumed, the safety factor is only a guide to where to survey.</source>
      <translation>仮定値に基づく結果があります。各ため池の注記を確認してください。土質を仮定したため池の安全率は、調査箇所を選ぶ目安にすぎません。</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Safety factors, lowest first</source>
      <translation>安全率（低い順）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Lowest on weak soil</source>
      <translation>軟弱な土質での最小値</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Probability on weak soil</source>
      <translation>軟弱な土質での確率</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Before the rain</source>
      <translation>降雨前</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>{years} years</source>
      <translation>{years} 年</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Dams that could not be assessed</source>
      <translation>評価できなかったため池</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>The lowest safety factor, {factor}, comes {hours:.1f} hours into the {years}-year rain.</source>
      <translation>最小安全率は {factor} で、{years} 年確率降雨の開始から {hours:.1f} 時間後に生じます。</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Outside the zones</source>
      <translation>ゾーンの外</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Embankment and foundation</source>
      <translation>堤体と基礎地盤</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Soil</source>
      <translation>土質</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Water table before the rain</source>
      <translation>降雨前の浸潤線</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Water table at the worst time</source>
      <translation>最も危険な時点の浸潤線</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Critical circle</source>
      <translation>最小安全率の円弧</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Distance (m)</source>
      <translation>距離（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Level (m)</source>
      <translation>高さ（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Saturated at the worst time</source>
      <translation>最も危険な時点の飽和域</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Rain (mm/h)</source>
      <translation>雨量（mm/h）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Pond rise (m)</source>
      <translation>水位上昇（m）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Time (hours)</source>
      <translation>経過時間（h）</translation>
    </message>
    <message>
      <location filename="../engine/report/slip.py" />
      <source>Safety factor</source>
      <translation>安全率</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Spillway</source>
      <translation>洪水吐</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Measure the spillway's width and the crest's height above it (spill_w_m, freeboard), or find its capacity in the design papers (spill_m3s).</source>
      <translation>洪水吐の幅と、洪水吐から堤頂までの高さ（spill_w_m、freeboard）を測るか、設計図書で流下能力（spill_m3s）を調べます。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Test the bank's soil (gamma_knm3, c_kpa, phi_deg, k_ms), then assess slip.</source>
      <translation>堤体の土質試験（gamma_knm3、c_kpa、phi_deg、k_ms）を行い、すべりを評価します。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Catchment</source>
      <translation>流域</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Check the catchment's boundary, ditches and land cover on site (catch_km2, runoff).</source>
      <translation>流域界、水路、土地利用を現地で確認します（catch_km2、runoff）。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Assets</source>
      <translation>資産</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Check which homes and businesses stand in the flood, and their floor heights (damage_jpy).</source>
      <translation>浸水想定区域内の住宅・事業所と、その床高を確認します（damage_jpy）。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Each row is one measurement at one dam, with the chance that its result would move that dam into or out of the top {count} or the funded works. Enter the results, then assess again.</source>
      <translation>各行は 1 か所のため池での 1 つの調査です。その結果によって、ため池が上位 {count} か所や採択する対策に出入りする確率を示します。調査結果を入力したら、再評価してください。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>The dams carry no budget plan, so only the top group is considered.</source>
      <translation>ため池に予算配分の結果がないため、上位グループだけを考慮します。</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Order of survey</source>
      <translation>調査順位</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>What to measure</source>
      <translation>調査項目</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Chance that it changes the top group</source>
      <translation>上位グループが変わる確率</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Chance that it changes the funded works</source>
      <translation>採択する対策が変わる確率</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>Capacity that passes the 200-year flood (m³/s)</source>
      <translation>200 年確率洪水に必要な流下能力（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/report/survey.py" />
      <source>No single measurement is likely to change the result.</source>
      <translation>単独で結果を変えそうな調査はありません。</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Almost surely in it (90 % or more)</source>
      <translation>上位にほぼ確実に入る（90 % 以上）</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Possibly in it (10 to 90 %)</source>
      <translation>上位に入る可能性がある（10～90 %）</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Share of the assessed top group expected to belong there</source>
      <translation>現在の上位グループのうち実際に上位と見込まれる割合</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Dams with an unknown spillway: {count:,}. The ranking takes their probability as 1, the worst case. Here their spillways may have any likely size, so they tend to fall.</source>
      <translation>洪水吐が不明なため池が {count:,} か所あります。順位付けでは最悪の場合として確率を 1 としていますが、ここでは洪水吐の規模に幅を持たせるため、順位が下がる傾向があります。</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Likely ranks</source>
      <translation>見込まれる順位</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Each bar covers nine trials in ten. The dams most likely to be in the top group come first.</source>
      <translation>各棒は試行の 9 割が入る範囲です。上位グループに入る確率の高い順に並べています。</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>{trials:,} trials, random seed {seed}.</source>
      <translation>試行回数 {trials:,} 回、乱数シード {seed}。</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Failure modes that were not assessed, such as piping, are outside these intervals.</source>
      <translation>パイピングなど評価していない決壊要因は、この区間に含まれません。</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Probability computed</source>
      <translation>確率を算定済み</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Rank, median</source>
      <translation>順位（中央値）</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Rank (the dashed line ends the top group)</source>
      <translation>順位（破線までが上位グループ）</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Chance of being in the top group</source>
      <translation>上位グループに入る確率</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Rank, 5 to 95 %</source>
      <translation>順位（5～95 %）</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Risk, a year</source>
      <translation>年期待被害額</translation>
    </message>
    <message>
      <location filename="../engine/report/uncertainty.py" />
      <source>Risk, 5 to 95 %</source>
      <translation>年期待被害額（5～95 %）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Nothing in this folder is real.</source>
      <translation>このフォルダのデータはすべて架空です。</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>A prefecture's pond register</source>
      <translation>都道府県のため池台帳</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Elevation, as GSI delivers it</source>
      <translation>標高（国土地理院の配布形式）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Land use, as the National Land Numerical Information delivers it</source>
      <translation>土地利用（国土数値情報の配布形式）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>The census and the economic census, as e-Stat delivers them</source>
      <translation>国勢調査と経済センサス（e-Stat の配布形式）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Thirty years of hourly rain, as JMA delivers it</source>
      <translation>30 年分の時間雨量（気象庁の配布形式）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Seismic hazard, as J-SHIS curves</source>
      <translation>地震ハザード（J-SHIS のハザードカーブ）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Seismic hazard, as a table</source>
      <translation>地震ハザード（表）</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>Crest settlement curve</source>
      <translation>堤頂の沈下曲線</translation>
    </message>
    <message>
      <location filename="../engine/sample/folder.py" />
      <source>{path} already exists, and the sample would replace it. Choose an empty folder.</source>
      <translation>{path} がすでにあり、サンプルで上書きされてしまいます。空のフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>All calculations</source>
      <translation>すべての計算</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Statistics and terrain</source>
      <translation>統計と地形の計算</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Points, lines and polygons</source>
      <translation>ポイント、ライン、ポリゴンの処理</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Reading and writing maps</source>
      <translation>地図データの読み書き</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Charts in reports</source>
      <translation>レポートの図</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Faster floods</source>
      <translation>氾濫解析の高速化</translation>
    </message>
    <message>
      <location filename="../engine/setup/inventory.py" />
      <source>Floods on a cluster</source>
      <translation>クラスタでの氾濫解析</translation>
    </message>
    <message>
      <location filename="../engine/setup/numba_wheels.py" />
      <source>None of the files is {package} for this QGIS. It needs a file named like {example}, under its original name.</source>
      <translation>この QGIS 用の {package} のファイルがありません。{example} のようなファイルを、元の名前のまま指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/setup/numba_wheels.py" />
      <source>{file} needs {requirement}, but version {version} is here. Get the files with the command that the setup check shows.</source>
      <translation>{file} には {requirement} が必要ですが、このパソコンのバージョンは {version} です。「動作環境の確認」に表示されるコマンドでファイルを入手してください。</translation>
    </message>
    <message>
      <location filename="../engine/setup/numba_wheels.py" />
      <source>{file} is damaged. Download it again.</source>
      <translation>{file} は壊れています。ダウンロードし直してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/api.py" />
      <source>The edition must be one of: {editions}.</source>
      <translation>版は次のいずれかにしてください：{editions}。</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Simulating the breaches</source>
      <translation>決壊時の氾濫を解析しています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Writing the report</source>
      <translation>レポートを作成しています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Deriving catchments</source>
      <translation>流域を求めています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Assessing overflow</source>
      <translation>越流を評価しています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Assessing slip</source>
      <translation>すべりを評価しています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Assessing earthquakes</source>
      <translation>地震を評価しています</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>The damage matrix is not used, because no seismic hazard is given.</source>
      <translation>地震ハザードの指定がないため、被害確率表は使いません。</translation>
    </message>
    <message>
      <location filename="../engine/study/assess.py" />
      <source>Your own {field} is kept as {column}, but is not used in the ranking.</source>
      <translation>入力にあった {field} は {column} として残しましたが、順位付けには使っていません。</translation>
    </message>
    <message>
      <location filename="../engine/study/batch.py" />
      <source>{done:,} of {total:,} dams done, about {left} s left</source>
      <translation>{total:,} か所中 {done:,} か所完了、残り約 {left} 秒</translation>
    </message>
    <message>
      <location filename="../engine/study/batch.py" />
      <source>{done:,} of {total:,} dams done, about {left} min left</source>
      <translation>{total:,} か所中 {done:,} か所完了、残り約 {left} 分</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach.py" />
      <source>Floods: {simulated:,} simulated, {reused:,} taken from the study folder.</source>
      <translation>氾濫解析：新たに計算 {simulated:,} 件、解析フォルダから再利用 {reused:,} 件。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach.py" />
      <source>Writing the maps</source>
      <translation>地図を作成しています</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach.py" />
      <source>How the point was chosen</source>
      <translation>地点の決め方</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_dam.py" />
      <source>The simulation stopped unexpectedly ({reason}). Please report this.</source>
      <translation>解析が予期せず停止しました（{reason}）。開発元にお知らせください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>Toe of the embankment in the DEM</source>
      <translation>DEM から求めた堤体の法尻</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>Valley floor at the dam's point</source>
      <translation>ため池の点の谷底</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>Given breach point</source>
      <translation>指定された決壊地点</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The DEM shows no embankment, so the breach is on the valley floor at the dam's point.</source>
      <translation>DEM で堤体が見つからないため、ため池の点の谷底を決壊地点としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The breach is at the given breach point.</source>
      <translation>指定された決壊地点を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The embankment was found {distance:.0f} m from the dam's point. Check the breach point.</source>
      <translation>堤体はため池の点から {distance:.0f} m 離れた場所で見つかりました。決壊地点を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>{share:.1%} of the water leaves the DEM, so the damage is partial. Extend the DEM.</source>
      <translation>水の {share:.1%} が DEM の外へ流出するため、被害額に未算定分があります。DEM の範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The flood reaches the sea.</source>
      <translation>氾濫流は海に達します。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>Part of the flood lies at exactly 0 m, which may be the sea. Give land use or a sea level.</source>
      <translation>浸水区域の一部が標高ちょうど 0 m にあり、海の可能性があります。土地利用または海面の標高を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>{share:.0%} of the water is trapped within {distance:.0f} m of the dam. If a culvert drains it, draw the culvert as a terrain edit.</source>
      <translation>水の {share:.0%} がため池から {distance:.0f} m 以内に滞留します。暗渠で排水される場合は、地形の修正として暗渠を描いてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The flood was still growing when the simulation stopped at six hours.</source>
      <translation>6 時間で解析を打ち切った時点でも、浸水は拡大中でした。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>Only {share:.0%} of the pond had emptied in the simulated time. Set a longer time.</source>
      <translation>計算時間内に流出したのは貯水量の {share:.0%} だけです。計算時間を長くしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>These ponds fail with it, and the figures cover them all: {ponds}.</source>
      <translation>次のため池も連鎖して決壊し、数値はそのすべてを含みます：{ponds}。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>These ponds could not be simulated and are taken to hold: {ponds}.</source>
      <translation>次のため池は解析できなかったため、決壊しないものとしました：{ponds}。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_notes.py" />
      <source>The flood reaches these ponds, which are taken to hold: {ponds}.</source>
      <translation>氾濫流は次のため池に達しますが、決壊しないものとしました：{ponds}。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_plan.py" />
      <source>{layer} is land use, not a DEM. Choose the elevation raster.</source>
      <translation>{layer} は DEM ではなく土地利用です。標高のラスタを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_plan.py" />
      <source>Manning's n by land use needs the land-use layer. Choose it, or use one value.</source>
      <translation>粗度係数を土地利用から決めるには、土地利用のレイヤが必要です。レイヤを選ぶか、一律の値を使ってください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_plan.py" />
      <source>The dam is far from the others. Check its position, or run its region apart.</source>
      <translation>このため池はほかのため池から遠く離れています。位置を確認するか、地域を分けて実行してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_plan.py" />
      <source>No pond is {height:g} m high with {volume:,.0f} m³. Check the register's units.</source>
      <translation>堤高 {height:g} m、総貯水量 {volume:,.0f} m³ は、ため池としてありえない値です。台帳の単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_plan.py" />
      <source>{layer} does not overlap {dams}. Check that they cover the same area, and the CRS of each.</source>
      <translation>{layer} が {dams} と重なりません。同じ地域のデータか、また各レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Until the flood stops growing (1 to 6 hours)</source>
      <translation>浸水が広がらなくなるまで（1～6 時間）</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>By land use</source>
      <translation>土地利用別</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Costa (1985)</source>
      <translation>Costa (1985)</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Froehlich (1995)</source>
      <translation>Froehlich (1995)</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>MacDonald and Langridge-Monopolis (1984)</source>
      <translation>MacDonald and Langridge-Monopolis (1984)</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Land improvement cost-benefit form (unverified)</source>
      <translation>土地改良事業の費用対効果分析の式（出典未照合）</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Triangle</source>
      <translation>三角形</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_settings.py" />
      <source>Exponential decay</source>
      <translation>指数関数で減衰</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/breach_site.py" />
      <source>Its breach point is {distance:,.0f} m from the dam. Check the point's dam_id.</source>
      <translation>決壊地点がため池から {distance:,.0f} m 離れています。その点の dam_id を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/cluster.py" />
      <source>A cluster needs the Python package dask[distributed]. Install it, or leave the scheduler empty.</source>
      <translation>クラスタには Python パッケージ dask[distributed] が必要です。インストールするか、スケジューラを空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/cluster.py" />
      <source>it has no workers</source>
      <translation>ワーカーがありません</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/cluster.py" />
      <source>Cluster workers kept dying on this flood. Give them more memory.</source>
      <translation>この解析でクラスタのワーカーが繰り返し停止しました。ワーカーのメモリを増やしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/cluster.py" />
      <source>The cluster at {address} cannot be used ({reason}). Check that it runs, and that each worker has this version of Tameike Risk and can read the DEM and land use. Finished floods are kept.</source>
      <translation>{address} のクラスタを使えません（{reason}）。クラスタが稼働していること、各ワーカーに同じバージョンの「ため池リスク評価」があり、DEM と土地利用を読めることを確認してください。完了した解析結果は残っています。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{table}, row {row}: each breach point needs a position and a dam_id of its own.</source>
      <translation>{table} の {row} 行目：決壊地点には、位置と重複しない dam_id が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{table}: {count} breach points match none of the dams and are not used: {ids}</source>
      <translation>{table}：{count} 個の決壊地点は、対応するため池がないため使いません：{ids}</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{table}, row {row}</source>
      <translation>{table} の {row} 行目</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{place}: the action "{action}" is not known. Write cut or raise.</source>
      <translation>{place}：action の「{action}」は使えません。cut または raise と入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{place}: a terrain edit must be a line.</source>
      <translation>{place}：地形の修正はラインで描いてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{place}: a wall needs height_m or level_m.</source>
      <translation>{place}：壁には height_m または level_m が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/breaching/corrections.py" />
      <source>{place}: the line ends in the sea or outside the DEM. Shorten it, or give level_m.</source>
      <translation>{place}：ラインの端が海上または DEM の範囲外にあります。短くするか、level_m を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/dam_table.py" />
      <source>{table} has no dams. Check its filter and selection.</source>
      <translation>{table} にため池がありません。フィルタと選択を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/dam_table.py" />
      <source>{table} has no positions. Choose a point layer, or import the register first.</source>
      <translation>{table} に位置がありません。ポイントレイヤを選ぶか、先に「ため池台帳の取り込み」を実行してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/dam_table.py" />
      <source>Status</source>
      <translation>状態</translation>
    </message>
    <message>
      <location filename="../engine/study/dam_table.py" />
      <source>Tools applied</source>
      <translation>適用したツール</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The dams were assessed by another overflow method. Choose the same one here.</source>
      <translation>これらのため池は別の越流の評価方法で評価されています。同じ方法を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>No work has a cost, so the priority follows the avoided damage and nothing is funded.</source>
      <translation>費用のある対策がないため、優先順位は被害軽減額の順とし、採択は行いません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The budget cannot be negative.</source>
      <translation>予算に負の値は使えません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>So many sets of works are nearly equal that the best could not be proven. Another set may have up to JPY {amount:,.0f} more effect.</source>
      <translation>効果がほぼ等しい対策の組合せが多く、最適であることを確認できませんでした。効果が最大 {amount:,.0f} 円大きい組合せがありえます。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>No works are listed for this dam.</source>
      <translation>このため池には対策案がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>{option} has no cost, so it was not compared.</source>
      <translation>「{option}」は費用が不明なため、比較していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>{option} would do more for this dam, but the budget does more elsewhere.</source>
      <translation>このため池には「{option}」のほうが効果的ですが、予算はほかのため池に充てるほうが効果的です。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The cost is missing, so only the avoided damage is given.</source>
      <translation>費用が不明なため、被害軽減額だけを示します。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The works do not pay on the counted damage alone.</source>
      <translation>算定した被害額だけでは、対策の効果は費用を上回りません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The benefit rests on an unknown spillway. Survey it before funding.</source>
      <translation>洪水吐が不明なまま求めた便益です。採択の前に洪水吐を調査してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The dam is already safer than the works would make it, so no benefit is counted.</source>
      <translation>現況のほうが対策後の想定より安全なため、便益は計上しません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/countermeasures.py" />
      <source>The floor on the probability is not counted as a risk that works could remove.</source>
      <translation>確率の下限値の分は、対策で減らせるリスクに数えません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/portfolio.py" />
      <source>The 10-year flood is assumed to be {share:.0%} of the 200-year flood.</source>
      <translation>10 年確率洪水流量を、200 年確率洪水流量の {share:.0%} と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/portfolio.py" />
      <source>The unknown spillway is given a wide range of capacities.</source>
      <translation>不明な洪水吐には、流下能力に広い幅を持たせました。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/rank.py" />
      <source>Dams with an unknown spillway were left out of the ranking.</source>
      <translation>洪水吐が不明なため池は、順位付けから除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/rank.py" />
      <source>The risk may be higher, since one mode could not be assessed: {mode}.</source>
      <translation>決壊要因のうち「{mode}」を評価できなかったため、年期待被害額はこれより大きい可能性があります。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/survey.py" />
      <source>All {count} dams are in the top group, so no measurement can change it. Make it smaller.</source>
      <translation>{count} か所すべてが上位グループに入るため、どの調査でも結果は変わりません。上位グループのため池数を減らしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>Larger spillway</source>
      <translation>洪水吐の拡幅</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>Full repair</source>
      <translation>全面改修</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>Lowered water level</source>
      <translation>低水位管理</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>Decommissioning</source>
      <translation>廃止</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>m³/s of new capacity</source>
      <translation>新しい流下能力 1 m³/s</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>m of crest</source>
      <translation>堤頂長 1 m</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>m³ of water given up</source>
      <translation>減らす貯水量 1 m³</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>m³ of storage</source>
      <translation>総貯水量 1 m³</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}, row {row}: several dams have the id {dam}. Give each its own.</source>
      <translation>{table} の {row} 行目：ID が {dam} のため池が複数あります。重複しない ID を付けてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>No dam_id of {table} is among the dams. Check that both use the same ids.</source>
      <translation>{table} の dam_id に一致するため池がありません。両方で同じ ID を使っているか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}: rows whose dam_id is not among the dams are left out ({rows}).</source>
      <translation>{table}：dam_id に一致するため池がない行を除外しました（{rows}）。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}, row {row}: the option has no name. Give it one.</source>
      <translation>{table} の {row} 行目：対策案に名前がありません。名前を付けてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}, row {row}: cost_jpy cannot be negative. Correct it.</source>
      <translation>{table} の {row} 行目：cost_jpy に負の値は使えません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}, row {row}: p_after is a yearly probability between 0 and 1. Correct it.</source>
      <translation>{table} の {row} 行目：p_after は 0～1 の年確率です。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works.py" />
      <source>{table}, row {row}: p_after is empty. Fill it in, or name one of these options: {names}.</source>
      <translation>{table} の {row} 行目：p_after が空欄です。入力するか、option を次のいずれかにしてください：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>{option} could not be assessed: {reason}</source>
      <translation>「{option}」を評価できませんでした：{reason}</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>A lowered water level needs the design rain (RAINFALL), to route the flood.</source>
      <translation>低水位管理の評価には、貯留計算のための確率雨量（RAINFALL）が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>The dam has no overflow probability.</source>
      <translation>このため池には越流確率がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>A yearly probability of {value:g} after the works is assumed.</source>
      <translation>対策後の年確率を {value:g} と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>{option} could not be costed: {reason}</source>
      <translation>「{option}」の費用を算定できませんでした：{reason}</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>A design flood other than the 200-year one needs the design rain (RAINFALL).</source>
      <translation>200 年確率以外の設計洪水には、確率雨量（RAINFALL）が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/decisions/works_effect.py" />
      <source>The works are judged on a recomputed overflow probability of {new:.2g}, not the layer's {old:.2g}.</source>
      <translation>対策の評価には、レイヤの越流確率 {old:.2g} ではなく、再計算した {new:.2g} を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/bin_tables.py" />
      <source>Every annual_rate of this hazard is zero. Check its decimals.</source>
      <translation>このハザードの annual_rate がすべて 0 です。小数の桁数を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/bin_tables.py" />
      <source>{table} has no row for {pga:.3g} g at magnitude {magnitude:.3g}, which the hazard holds. Add one, or leave the top edges empty so that they are open.</source>
      <translation>{table} に、ハザードにある加速度 {pga:.3g} g、マグニチュード {magnitude:.3g} の行がありません。行を加えるか、最上位の階級の上限を空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/bin_tables.py" />
      <source>The three probabilities add up to {total:g}, not to 1. Correct them.</source>
      <translation>3 つの確率の合計が 1 ではなく {total:g} です。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/bin_tables.py" />
      <source>This bin overlaps that of row {other}. Correct the edges, or delete one of the rows.</source>
      <translation>この階級は {other} 行目の階級と重なっています。境界を修正するか、どちらかの行を削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/boring_check.py" />
      <source>{count} boring logs are called "{name}". Write the file name of one log in the field boring, with its folder if needed.</source>
      <translation>「{name}」という名前のボーリング柱状図が {count} 件あります。boring フィールドに柱状図のファイル名（必要ならフォルダ名も）を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>Bray's models were fitted to inland earthquakes. They may not hold for plate-boundary ones.</source>
      <translation>Bray のモデルは内陸型地震に基づいており、プレート境界型地震には当てはまらないことがあります。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>ky_g was found by the slip search, at full water.</source>
      <translation>ky_g は、満水時の円弧すべり計算で求めました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>ky_g is {value:.2g}: the slope cannot stand even at rest, so every earthquake counts as failure. If ky_g is unknown, leave it empty.</source>
      <translation>ky_g が {value:.2g} で、法面が常時でも安定しないため、どの地震でも決壊となります。ky_g が不明なら空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>Assumed: {values}.</source>
      <translation>仮定値：{values}。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>Liquefaction is left out, as the settings ask.</source>
      <translation>設定により、液状化は考慮していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>Liquefaction is left out, since no N value of sand or fill is known.</source>
      <translation>砂や盛土の N 値が不明なため、液状化は考慮していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/dam_response.py" />
      <source>No slip circle through the crest fits this section. Enter fs_res in the register.</source>
      <translation>この断面には堤頂を通るすべり円弧を設定できません。台帳に fs_res を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard starts at {pga:.2g} g, which already does harm, so the probability is too low.</source>
      <translation>ハザードの最小の加速度 {pga:.2g} g でも被害が生じるため、確率は過小です。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>arv is unknown, so the ground is taken not to amplify the shaking.</source>
      <translation>arv が不明なため、地盤による増幅はないものとしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>Magnitude {magnitude} is assumed.</source>
      <translation>マグニチュードを {magnitude} と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard names no mesh, so it serves every dam.</source>
      <translation>ハザードにメッシュの記載がないため、すべてのため池に使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard is that of another mesh, {distance:.1f} km away.</source>
      <translation>{distance:.1f} km 離れた別のメッシュのハザードを使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The dam's mesh has no hazard of its own.</source>
      <translation>このため池のメッシュにはハザードがありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard has no curve for mesh {mesh}. Add it, or allow the nearest mesh in the settings.</source>
      <translation>メッシュ {mesh} のハザードカーブがありません。追加するか、最寄りのメッシュを使うよう設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>{first} and {second} give different hazards for the same place. Choose one, or put each curve's 8-digit mesh code in its file name.</source>
      <translation>{first} と {second} で、同じ場所のハザードが異なります。一方を選ぶか、各カーブのファイル名に 8 桁のメッシュコードを入れてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>"{text}" is not a list of magnitudes from 4 to 9.5 with weights that add up to 1. Write 7.5, or 7.0:0.4; 8.0:0.6</source>
      <translation>「{text}」は、重みの合計が 1 になるマグニチュード（4～9.5）の並びではありません。7.5 や 7.0:0.4; 8.0:0.6 のように入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>{name} has too few points to be a hazard curve. Check that it is complete.</source>
      <translation>{name} はハザードカーブとしては点が少なすぎます。データが完全か確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard curve names no period, so it is taken as the 30-year one.</source>
      <translation>ハザードカーブに期間の記載がないため、30 年間のカーブとみなしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>The hazard curve covers only some earthquakes ({sources}), so the probability is too low.</source>
      <translation>ハザードカーブは一部の地震（{sources}）だけが対象のため、確率は過小です。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/hazard.py" />
      <source>{name} holds no seismic hazard. Choose J-SHIS hazard curves (JSON or CSV), or a table with pga_min_g, pga_max_g, mag_min, mag_max and annual_rate.</source>
      <translation>{name} に地震ハザードがありません。J-SHIS のハザードカーブ（JSON または CSV）か、pga_min_g、pga_max_g、mag_min、mag_max、annual_rate を持つ表を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>No earthquake is given. Choose a seismic hazard, enter an acceleration, or add the field pga_g.</source>
      <translation>地震の指定がありません。地震ハザードを選ぶか、加速度を入力するか、pga_g フィールドを追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>No dam uses these boring logs: {names}. Name them in the dams' field boring.</source>
      <translation>次のボーリング柱状図を使うため池がありません：{names}。ため池の boring フィールドで指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>p_liquef needs the crest settlement. Give a settlement curve, or the field settle_m.</source>
      <translation>p_liquef の算定には堤頂沈下量が必要です。沈下曲線か settle_m フィールドを指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Liquefaction was not assessed, since pga_g is unknown.</source>
      <translation>pga_g が不明なため、液状化は評価していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Any overtopping counts as a breach.</source>
      <translation>越流すれば必ず決壊するものとしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Only the {years:,.0f}-year earthquake is counted. Smaller ones may also liquefy the dam.</source>
      <translation>再現期間 {years:,.0f} 年の地震だけを考慮しています。より小さい地震でも液状化することがあります。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>PL leaves out {thickness:.1f} m of wet sand, gravel or fill that has no test.</source>
      <translation>PL 値には、試験値のない飽和した砂、礫、盛土 {thickness:.1f} m 分を含みません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>The design earthquake lies beyond the hazard's range, so p_trigger is for {pga:.2f} g.</source>
      <translation>設計地震がハザードの範囲を超えるため、p_trigger は {pga:.2f} g に対する値です。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Boring</source>
      <translation>ボーリング</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Depth at which the test starts (m)</source>
      <translation>試験開始深度（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Blows</source>
      <translation>打撃回数</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Penetration (cm)</source>
      <translation>貫入量（cm）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefaction.py" />
      <source>Kind of soil</source>
      <translation>土質区分</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>A stronger soil cannot settle more. Correct the row.</source>
      <translation>強度の高い土ほど沈下が大きくなることはありません。この行を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>Deeper water cannot make a breach less likely. Correct the row.</source>
      <translation>越流水深が大きいほど決壊確率が下がることはありません。この行を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>water_el_m must lie between the dam's foot and crest_el_m. Correct it in the register.</source>
      <translation>water_el_m は堤体の基礎と crest_el_m の間でなければなりません。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>The layer lies above full water, so it cannot liquefy. Deeper soil was not checked.</source>
      <translation>対象層は満水位より上にあるため、液状化しません。より深い土は確認していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>The boring is taken to start at the crest.</source>
      <translation>ボーリングの孔口は堤頂にあるものとしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/liquefiable.py" />
      <source>The boring log has no test in sand or fill below full water.</source>
      <translation>ボーリング柱状図に、満水位より下の砂や盛土の試験値がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Level 1</source>
      <translation>レベル 1</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Level 2, type I (plate boundary)</source>
      <translation>レベル 2 タイプ I（プレート境界型）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Level 2, type II (inland)</source>
      <translation>レベル 2 タイプ II（内陸直下型）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Yegian et al. (1991)</source>
      <translation>Yegian et al. (1991)</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Bray and Travasarou (2007)</source>
      <translation>Bray and Travasarou (2007)</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Bray and Macedo (2019)</source>
      <translation>Bray and Macedo (2019)</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Class I (firm)</source>
      <translation>I 種地盤（良好）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Class II (medium)</source>
      <translation>II 種地盤（中間）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/quake_settings.py" />
      <source>Class III (soft)</source>
      <translation>III 種地盤（軟弱）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>The option needs a name of its own. Correct the row.</source>
      <translation>対策案には重複しない名前が必要です。この行を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Earthquakes a year that cause minor or no damage</source>
      <translation>軽微・無被害となる地震の年発生回数</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Earthquakes a year that cause heavy damage</source>
      <translation>大被害となる地震の年発生回数</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Earthquakes a year that cause failure</source>
      <translation>決壊させる地震の年発生回数</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Yearly probability of failure in an earthquake</source>
      <translation>地震による年決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Planning period (years)</source>
      <translation>評価期間（年）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Probability of minor or no damage in the period</source>
      <translation>期間中の軽微・無被害の確率</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Probability of heavy damage in the period</source>
      <translation>期間中の大被害の確率</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Probability of failure in the period</source>
      <translation>期間中の決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Cost (JPY)</source>
      <translation>事業費（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Expected loss (JPY)</source>
      <translation>期待損失額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>Cost plus expected loss (JPY)</source>
      <translation>事業費＋期待損失額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/rehabilitation.py" />
      <source>1 for the lowest total</source>
      <translation>合計が最小の案（1＝該当）</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>These dam_id values match no dam, so their rows are not used: {names}.</source>
      <translation>次の dam_id は対応するため池がないため、その行は使いません：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>Liquefaction is included for {included:,} of {total:,} dams only. It often outweighs deformation, so the others may look safer only because their soil is unknown. p_deform compares all dams on one basis.</source>
      <translation>液状化を考慮したのは {total:,} か所中 {included:,} か所だけです。液状化の影響は変形より大きいことが多いため、ほかのため池は土質が不明なだけで安全に見えるおそれがあります。p_deform なら全ため池を同じ条件で比較できます。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>The damage matrix is the user's.</source>
      <translation>利用者の被害確率表を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>The damage matrix has no option called existing, so the dam's fields are for option {name}.</source>
      <translation>被害確率表に existing という対策案がないため、ため池のフィールドは対策案 {name} の値です。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>Comparing options needs their costs, and loss_jpy or damage_jpy.</source>
      <translation>対策案の比較には、各案の費用と、loss_jpy または damage_jpy が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>The damage matrix has no rows for this option.</source>
      <translation>被害確率表にこの対策案の行がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/earthquake/seismic.py" />
      <source>The option changes nothing. Give it raise_m, ky_g, spt_n, fs_res or settle_m.</source>
      <translation>この対策案では何も変わりません。raise_m、ky_g、spt_n、fs_res、settle_m のいずれかを入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/breach.py" />
      <source>Greatest flood depth (m)</source>
      <translation>最大浸水深（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/breach.py" />
      <source>Ponds that the flood reaches</source>
      <translation>氾濫流が達するため池</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/breach.py" />
      <source>Volume error of the simulation</source>
      <translation>解析の水収支誤差</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Catchment area in the DEM (km²)</source>
      <translation>DEM による流域面積（km²）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Pond area in the DEM (m²)</source>
      <translation>DEM による池の面積（m²）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Runoff coefficient from land use</source>
      <translation>土地利用による流出係数</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Runoff coefficient</source>
      <translation>流出係数</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Concentration time (minutes)</source>
      <translation>洪水到達時間（分）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/catchment.py" />
      <source>Next pond downstream</source>
      <translation>直下流のため池</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Cost of the works (JPY)</source>
      <translation>対策の事業費（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Damage avoided over the service life (JPY)</source>
      <translation>供用期間中の被害軽減額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Fall in expected total cost (JPY)</source>
      <translation>期待総費用の低減額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Funded (1 = yes)</source>
      <translation>採択（1＝採択）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Yearly probability before the works</source>
      <translation>対策前の年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Yearly probability after the works</source>
      <translation>対策後の年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Expected total cost as it is (JPY)</source>
      <translation>現況の期待総費用（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Expected total cost with the works (JPY)</source>
      <translation>対策後の期待総費用（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Rests on an unknown spillway (1 = yes)</source>
      <translation>洪水吐不明のまま算定（1＝該当）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Priority of the works</source>
      <translation>対策優先順位</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/countermeasures.py" />
      <source>Rebuilt as it was after a breach (1 = yes)</source>
      <translation>決壊後は原形復旧（1＝該当）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/importdams.py" />
      <source>Import flags</source>
      <translation>取り込み時の要確認事項</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>1 if any criterion is met</source>
      <translation>いずれかの基準に該当（1＝該当）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>1: flooded homes within 100 m</source>
      <translation>基準 1：100 m 未満の浸水区域に住宅等</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>2: 1,000 m³ or more, and flooded homes within 500 m</source>
      <translation>基準 2：貯水量 1,000 m³ 以上で、500 m 未満の浸水区域に住宅等</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>3: 5,000 m³ or more, and flooded homes anywhere</source>
      <translation>基準 3：貯水量 5,000 m³ 以上で、浸水区域に住宅等</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>4: special local conditions</source>
      <translation>基準 4：地域の特別な事情</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>Distance measured from</source>
      <translation>距離の起点</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>Worst walking difficulty at a home</source>
      <translation>住宅等での最大の歩行困難度</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/legalscreening.py" />
      <source>Number of facilities reached</source>
      <translation>浸水する施設の数</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Yearly probability of failure by liquefaction</source>
      <translation>液状化による年決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Rank by liquefaction</source>
      <translation>液状化の順位</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Probability of liquefaction in the design earthquake</source>
      <translation>設計地震での液状化確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Yearly probability of liquefaction</source>
      <translation>年液状化確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Acceleration of the design earthquake (g)</source>
      <translation>設計地震の加速度（g）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>N value used</source>
      <translation>使用した N 値</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Depth of the layer used (m)</source>
      <translation>対象層の深さ（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Residual strength / effective stress</source>
      <translation>残留強度÷有効応力</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Crest settlement after liquefaction (m)</source>
      <translation>液状化後の堤頂沈下量（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Water depth over the settled crest (m)</source>
      <translation>沈下後の堤頂の越流水深（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Probability of a breach after liquefaction</source>
      <translation>液状化時の決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Lowest FL</source>
      <translation>FL 値の最小値</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>PL</source>
      <translation>PL 値</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Class of PL</source>
      <translation>PL 値の区分</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/liquefaction.py" />
      <source>Boring logs used</source>
      <translation>使用したボーリング柱状図</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Yearly probability of overflow</source>
      <translation>越流の年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Basis of the probability</source>
      <translation>確率の根拠</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Return period of overflow (years)</source>
      <translation>越流の確率年（年）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Spillway capacity used (m³/s)</source>
      <translation>使用した洪水吐の流下能力（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>10-year peak inflow (m³/s)</source>
      <translation>10 年確率のピーク流入量（m³/s）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Rain station used</source>
      <translation>使用した雨量観測所</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Basis of the overflow probability</source>
      <translation>越流確率の根拠</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Overflow probability without the floor</source>
      <translation>越流確率（下限なし）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Standard error of the overflow probability</source>
      <translation>越流確率の標準誤差</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Yearly probability of any flow over the crest</source>
      <translation>堤頂を水が越える年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/overflow.py" />
      <source>Yearly probability of failing after a pond upstream</source>
      <translation>上流のため池に続いて決壊する年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Basis of the damage</source>
      <translation>被害額の根拠</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Damage by the response surface (JPY)</source>
      <translation>応答曲面法による被害額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>1 if outside the fitted range</source>
      <translation>当てはめの範囲外（1＝該当）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Gradient of the flood route (%)</source>
      <translation>流下経路の勾配（%）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Households along the route (per km²)</source>
      <translation>経路沿いの世帯密度（世帯/km²）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Employees along the route (per km²)</source>
      <translation>経路沿いの従業者密度（人/km²）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/responsesurface.py" />
      <source>Height of building land above the route (m)</source>
      <translation>流下経路からの建物用地の比高（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Yearly probability of heavy damage</source>
      <translation>大被害の年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Yearly probability of minor or no damage</source>
      <translation>軽微・無被害の年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Probability of failure in 50 years</source>
      <translation>50 年間の決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Probability of heavy damage in 50 years</source>
      <translation>50 年間の大被害の確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Probability of minor or no damage in 50 years</source>
      <translation>50 年間の軽微・無被害の確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Return period of earthquake failure (years)</source>
      <translation>地震による決壊の再現期間（年）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Yearly probability of failure by deformation alone</source>
      <translation>変形のみによる年決壊確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Yield coefficient used (g)</source>
      <translation>使用した降伏震度（g）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Period used (s)</source>
      <translation>使用した周期（秒）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Hazard used</source>
      <translation>使用したハザード</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/seismic.py" />
      <source>Rehabilitation of lowest total cost</source>
      <translation>総費用が最小の耐震対策</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Safety factor in the {years}-year rain</source>
      <translation>{years} 年確率降雨での安全率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Yearly probability of slip</source>
      <translation>すべりの年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Basis of the slip probability</source>
      <translation>すべり確率の根拠</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Lowest safety factor</source>
      <translation>最小安全率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Safety factor before the rain</source>
      <translation>降雨前の安全率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Lowest safety factor on weak soil</source>
      <translation>軟弱な土質での最小安全率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Yearly probability of slip on weak soil</source>
      <translation>軟弱な土質でのすべりの年確率</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/slip.py" />
      <source>Water balance error of the seepage</source>
      <translation>浸透流解析の水収支誤差</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/uncertainty.py" />
      <source>Risk, 5 % (JPY a year)</source>
      <translation>年期待被害額の 5 % 値（円/年）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/uncertainty.py" />
      <source>Risk, median (JPY a year)</source>
      <translation>年期待被害額の中央値（円/年）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/uncertainty.py" />
      <source>Risk, 95 % (JPY a year)</source>
      <translation>年期待被害額の 95 % 値（円/年）</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/uncertainty.py" />
      <source>Rank, 5 %</source>
      <translation>順位の 5 % 値</translation>
    </message>
    <message>
      <location filename="../engine/study/fields/uncertainty.py" />
      <source>Rank, 95 %</source>
      <translation>順位の 95 % 値</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/dem_mosaic.py" />
      <source>With {name}, the raster would be {width:,} by {height:,} cells, above the limit of {limit:,} cells. Import distant districts, or the 1 m tiles, separately.</source>
      <translation>{name} を加えるとラスタが {width:,}×{height:,} セルになり、上限の {limit:,} セルを超えます。離れた地区や 1 m のタイルは、分けて取り込んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>{name} has no GSI elevation tiles. Download 基盤地図情報 数値標高モデル (FG-GML-…-DEM…).</source>
      <translation>{name} に国土地理院の標高タイルがありません。基盤地図情報 数値標高モデル（FG-GML-…-DEM…）をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>{name} is not a GSI elevation file. Choose the XML or ZIP files named FG-GML-…-DEM….</source>
      <translation>{name} は国土地理院の標高ファイルではありません。FG-GML-…-DEM… という名前の XML または ZIP を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>{name} is GSI's vector map (基本項目), which has no elevation grid. For elevation, choose 数値標高モデル on the download site.</source>
      <translation>{name} は基盤地図情報の基本項目で、標高の格子を含みません。ダウンロードサイトで「数値標高モデル」を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>Tiles: {tiles}. The raster has {width:,} by {height:,} cells, {filled:,} with a height.</source>
      <translation>タイル：{tiles}。ラスタは {width:,}×{height:,} セルで、うち {filled:,} セルに標高があります。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>Where products overlap, the finest was used, and coarser ones filled its gaps.</source>
      <translation>種類の違うデータが重なる場所では最も細かいものを使い、欠けた部分を粗いもので補いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>The tiles are on different datums ({datums}) and were joined as they are. Heights can step by some tens of centimetres where they meet.</source>
      <translation>測地系の異なるタイル（{datums}）をそのまま結合しました。境目で標高に数十 cm の段差が生じることがあります。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importdem.py" />
      <source>The tiles have no heights at all. Check that you downloaded the right area.</source>
      <translation>タイルに標高がまったくありません。ダウンロードした地域が正しいか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} differs from an earlier file in {count:,} cells. The earlier file was used.</source>
      <translation>{name} は先に読んだファイルと {count:,} セルで異なります。先のファイルを使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>The files are of several years ({years}). Each cell takes the newest.</source>
      <translation>複数の年度（{years}）のファイルがあります。各セルに最新のものを使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>These files are not the land-use mesh and were left out: {names}.</source>
      <translation>次のファイルは土地利用メッシュではないため除外しました：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} is not on the 100 m mesh. If it is land use with L03-b codes, give it to the other tools as it is.</source>
      <translation>{name} は 100 m メッシュではありません。L03-b のコードを持つ土地利用であれば、そのままほかのツールに指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} does not show its datum, and JGD and the Tokyo datum (日本測地系) lie 450 m apart.</source>
      <translation>{name} には測地系の記載がありません。世界測地系（JGD）と旧日本測地系では位置が約 450 m ずれます。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>Choose which in "Datum" (DATUM).</source>
      <translation>「測地系」（DATUM）でどちらかを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>JGD was assumed. If that is wrong, choose "Datum" (DATUM).</source>
      <translation>世界測地系（JGD）と仮定しました。違う場合は「測地系」（DATUM）で選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} is on the Tokyo datum and was shifted to JGD.</source>
      <translation>{name} は旧日本測地系のため、世界測地系（JGD）に変換しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} has the codes used until 2006. Its railways count as roads.</source>
      <translation>{name} は 2006 年までのコードを使っています。鉄道は道路として扱います。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>Every cell lies outside the survey. Check that you downloaded the right area.</source>
      <translation>すべてのセルが解析範囲外です。ダウンロードした地域が正しいか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>Cells by land use: {counts}.</source>
      <translation>土地利用別のセル数：{counts}。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/importlanduse.py" />
      <source>{name} has no land-use shapefile, GeoJSON or GeoTIFF. Choose the ZIP of 土地利用細分メッシュ (L03-b) as it was downloaded.</source>
      <translation>{name} に土地利用のシェープファイル、GeoJSON、GeoTIFF がありません。ダウンロードしたままの土地利用細分メッシュ（L03-b）の ZIP を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse.py" />
      <source>The coordinates of {layer} do not fit its coordinate system. Set the layer's CRS.</source>
      <translation>{layer} の座標が座標参照系と合いません。レイヤの CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_polygons.py" />
      <source>{layer} has no polygons. Choose the land-use layer.</source>
      <translation>{layer} にポリゴンがありません。土地利用のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_polygons.py" />
      <source>Land use is read from the field {field} of {layer}.</source>
      <translation>土地利用は {layer} の {field} フィールドから読み取ります。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_polygons.py" />
      <source>{layer} has no coordinate system. It was taken to be on {datum}.</source>
      <translation>{layer} に座標参照系がないため、{datum} とみなしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_polygons.py" />
      <source>the Tokyo datum</source>
      <translation>旧日本測地系</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_polygons.py" />
      <source>{layer} has no single field of L03-b codes (100 paddy, 700 building land, …). Choose the land-use layer, or name that field landuse. Its fields are: {fields}.</source>
      <translation>{layer} で、L03-b のコード（100 田、700 建物用地など）のフィールドを 1 つに特定できません。土地利用のレイヤを選ぶか、そのフィールド名を landuse にしてください（フィールド：{fields}）。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_raster.py" />
      <source>{layer} is empty. Choose the land-use layer.</source>
      <translation>{layer} は空です。土地利用のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/ground/landuse_raster.py" />
      <source>{layer} has the codes of the raster edition (10 paddy, 70 building land, …).</source>
      <translation>{layer} はラスタ版のコード（10 田、70 建物用地など）を使っています。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>No dam of {table} lies on {dem}. Check that they cover the same area, and each one's CRS.</source>
      <translation>{table} のため池が {dem} の範囲にありません。同じ地域のデータか、また各レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The runoff coefficient is assumed from the land use.</source>
      <translation>流出係数は土地利用から仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The concentration time assumes a Kadoya's constant of {value:g}.</source>
      <translation>洪水到達時間は、角屋式の定数を {value:g} と仮定して求めました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The land use covers only {percent:.0f} % of the catchment.</source>
      <translation>土地利用のデータは流域の {percent:.0f} % にしかありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The concentration time assumes {rain:g} mm of rain a day.</source>
      <translation>洪水到達時間は、日雨量を {rain:g} mm と仮定して求めました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The catchment area is taken from the DEM.</source>
      <translation>流域面積は DEM から求めました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The DEM gives a catchment of {found:.3g} km², but the register's {given:.3g} km² is kept.</source>
      <translation>DEM から求めた流域面積は {found:.3g} km² ですが、台帳の {given:.3g} km² を使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The DEM shows no pond, so the catchment is that of the valley at the point.</source>
      <translation>DEM で池が見つからないため、その点の谷の流域としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The point lies where valleys meet. Check the catchment on the map.</source>
      <translation>点が谷の合流部にあります。流域を地図で確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The catchment is large, so it was traced on {size:g} m cells.</source>
      <translation>流域が大きいため、{size:g} m のセルで求めました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment.py" />
      <source>The catchment reaches the edge of the DEM, so it may be larger. Extend the DEM.</source>
      <translation>流域が DEM の端に達しており、実際はもっと大きい可能性があります。DEM の範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment_links.py" />
      <source>{other} has the same catchment. Check both positions.</source>
      <translation>{other} と流域が同じです。両方の位置を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/catchment_links.py" />
      <source>In the DEM it drains to {other}, which next_dam puts upstream of it.</source>
      <translation>DEM では {other} に流れ込みますが、next_dam ではそちらが上流になっています。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{name} holds no rain. Download 降水量 or 降水量の合計 from JMA.</source>
      <translation>{name} に雨量がありません。気象庁から「降水量」または「降水量の合計」をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>End of the period</source>
      <translation>期間の終了時刻</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>Kind</source>
      <translation>種別</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>Quality</source>
      <translation>品質</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>Day that it belongs to</source>
      <translation>該当する日</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>It is left out.</source>
      <translation>このファイルは除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{name} has no hourly or daily rain. Download 降水量 (hourly) or 降水量の合計 (daily).</source>
      <translation>{name} に時間雨量も日雨量もありません。「降水量」（時別値）または「降水量の合計」（日別値）をダウンロードしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{name} has years, but its headings do not say which maxima of rain it holds. If each column is a station, enter their duration in this tool's options (DURATION).</source>
      <translation>{name} には年がありますが、何の最大雨量か見出しから分かりません。各列が観測所であれば、このツールのパラメータ（DURATION）に継続時間を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{name} is not a JMA download or yearly table. Check that it is the right file.</source>
      <translation>{name} は気象庁のダウンロードファイルでも、年ごとの値の表でもありません。正しいファイルか確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{first} and {second} give different rain for the same time at {station}. Leave out the older file, or import two stations of one name separately.</source>
      <translation>{first} と {second} で、{station} の同じ時刻の雨量が異なります。古いほうのファイルを除くか、同名の別の観測所であれば分けて取り込んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{station}, {hours:.3g}-hour rain, {first} to {last}: {given:,} values, {missing:,} missing.</source>
      <translation>{station}、{hours:.3g} 時間雨量、{first}～{last}：データ {given:,} 件、欠測 {missing:,} 件。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>{station}, yearly maxima of {hours:.3g}-hour rain, {first} to {last}: {given:,} values, {missing:,} missing.</source>
      <translation>{station}、年最大 {hours:.3g} 時間雨量、{first}～{last}：データ {given:,} 件、欠測 {missing:,} 件。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>Doubtful, and so left empty: {count:,}.</source>
      <translation>疑問値のため空にした値：{count:,} 件。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>Incomplete, and so only a lower bound: {count:,}.</source>
      <translation>資料不足のため下限値として扱う値：{count:,} 件。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/importrain.py" />
      <source>At {station} the site or the method of observation changed on {date}.</source>
      <translation>{station} では {date} に観測場所または観測方法が変わっています。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>{table} has no catchment area (catch_km2). Add the field, or derive it from the DEM.</source>
      <translation>{table} に流域面積（catch_km2）がありません。フィールドを追加するか、「DEM から流域を求める」を実行してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>This method ignores the pond's storage, so the starting level has no effect.</source>
      <translation>この方法は貯留効果を見込まないため、初期水位は結果に影響しません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>The spillway is unknown, so the overflow probability is taken as 1.</source>
      <translation>洪水吐が不明なため、越流確率を 1 としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>The catchment area is unknown, so the 200-year flood is not given.</source>
      <translation>流域面積が不明なため、200 年確率洪水流量は求めていません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>No trial failed, so the probability shown is an upper limit.</source>
      <translation>決壊した試行がないため、表示の確率は上限値です。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow.py" />
      <source>The pond starts {value:g} m below full water.</source>
      <translation>初期水位を満水位の {value:g} m 下としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>A crest length of {value:.0f} m is assumed.</source>
      <translation>堤頂長を {value:.0f} m と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>A downstream slope of 1:{value:g} is assumed.</source>
      <translation>下流法勾配を 1:{value:g} と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>The cover of the slope is assumed to be "{cover}".</source>
      <translation>法面の状態を「{cover}」と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>cover is "{value}". Write one of these: {names}.</source>
      <translation>cover が「{value}」です。次のいずれかを入力してください：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>The pond upstream, {dam}, could not be assessed, so its breach is left out.</source>
      <translation>上流の {dam} を評価できなかったため、その決壊は考慮していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>The pond upstream, {dam}, is routed without its unknown spillway.</source>
      <translation>上流の {dam} は洪水吐が不明なため、洪水吐なしで貯留計算しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>The catchment is smaller than those of the ponds upstream, so it is assumed to exclude them.</source>
      <translation>流域面積が上流のため池の流域より小さいため、上流の流域を含まない値と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_erosion.py" />
      <source>Ponds in series share one storm, that of station {station}.</source>
      <translation>重ね池には、観測所 {station} の同じ降雨を与えます。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>Storms follow {years} years of record; Gumbel location {location:.1f} mm, scale {scale:.1f} mm.</source>
      <translation>降雨は {years} 年間の記録に基づきます（グンベル分布の位置母数 {location:.1f} mm、尺度母数 {scale:.1f} mm）。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>Station {station} has no observed hourly rain, which the Monte Carlo method needs.</source>
      <translation>観測所 {station} には、モンテカルロ法に必要な観測時間雨量がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>No year of the record is complete; each is assumed to hold its largest storm.</source>
      <translation>欠測のない年がないため、各年の記録にその年最大の降雨が含まれると仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>Station {station} has {count} usable years of hourly rain; {needed} are needed.</source>
      <translation>観測所 {station} で使える時間雨量は {count} 年分です（{needed} 年分必要）。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>The hourly record is short, so rare storms are uncertain.</source>
      <translation>時間雨量の記録が短いため、まれな豪雨の評価は不確かです。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>Incomplete years of the record are left out: {years}.</source>
      <translation>欠測の多い次の年は除外しました：{years}。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>The Monte Carlo method needs observed hourly rain (RECORD) for the stations of {table}.</source>
      <translation>モンテカルロ法には、{table} の観測所の観測時間雨量（RECORD）が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_monte_carlo.py" />
      <source>Give both the Gumbel location and the scale, or neither.</source>
      <translation>グンベル分布の位置母数と尺度母数は、両方を入力するか、両方とも空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_settings.py" />
      <source>Peak inflow against spillway capacity</source>
      <translation>ピーク流入量と洪水吐の流下能力の比較</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_settings.py" />
      <source>Routed through the pond</source>
      <translation>貯留計算（貯留効果を考慮）</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_settings.py" />
      <source>Monte Carlo with 72-hour storms</source>
      <translation>モンテカルロ法（72 時間降雨）</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/overflow_settings.py" />
      <source>Erosion of the overtopped bank</source>
      <translation>越流による堤体の侵食</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>The crest is assumed {value:.2f} m above full water.</source>
      <translation>満水位から堤頂までの高さを {value:.2f} m と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>The freeboard is not less than the dam's height. Correct it in the register.</source>
      <translation>満水位から堤頂までの高さ（freeboard）が堤高以上です。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>The freeboard of {value:.2f} m leaves no room for a flood. Keep less of it free.</source>
      <translation>満水位から堤頂まで {value:.2f} m では、洪水を流す水深が残りません。洪水時に確保する余裕高を小さくしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>A spillway capacity of {value:.3g} m³/s is assumed from its width, with coefficient {weir:g}.</source>
      <translation>洪水吐の流下能力を、幅と越流係数 {weir:g} から {value:.3g} m³/s と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>A runoff coefficient of {value:g} is assumed.</source>
      <translation>流出係数を {value:g} と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>runoff is {value:g}, but cannot exceed 1. Correct it in the register.</source>
      <translation>runoff が {value:g} ですが、1 を超える値は使えません。台帳を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>A concentration time of {value:.0f} minutes is assumed.</source>
      <translation>洪水到達時間を {value:.0f} 分と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond.py" />
      <source>A pond area of {value:,.0f} m² is assumed from its volume and depth.</source>
      <translation>満水面積を、総貯水量と水深から {value:,.0f} m² と仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/pond_network.py" />
      <source>{table}, row {row}: the ponds drain in a loop ({loop}). Correct next_dam.</source>
      <translation>{table} の {row} 行目：ため池の流下先が循環しています（{loop}）。next_dam を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The {hours:.3g}-hour rain is assumed from the {source:.3g}-hour rain (Monobe formula).</source>
      <translation>{hours:.3g} 時間雨量は、{source:.3g} 時間雨量から物部式で仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>With no hourly record, a 24-hour storm peaking in its middle is assumed.</source>
      <translation>時間雨量の記録がないため、中央集中型の 24 時間降雨を仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The storm observed on {date} is scaled to the design daily rain.</source>
      <translation>{date} の実績降雨を、確率日雨量に合わせて引き伸ばしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The observed storm is enlarged up to {factor:.1f} times, so its shape is doubtful.</source>
      <translation>実績降雨の引き伸ばし率が最大 {factor:.1f} 倍になるため、降雨波形の信頼性は低めです。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The storm's wettest hour is only {share:.0%} of the design hourly rain, so it is mild.</source>
      <translation>この降雨の最大時間雨量は確率時間雨量の {share:.0%} にとどまり、緩やかな波形です。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>Hours missing in or beside the observed storm ({count}) are taken as dry.</source>
      <translation>実績降雨の期間中とその前後の欠測（{count} 時間）は、無降雨としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table} has no usable design rain. A station needs the rain of two return periods or more, for a duration of 24 hours or less.</source>
      <translation>{table} に使える確率雨量がありません。観測所ごとに、継続時間 24 時間以下で 2 つ以上の確率年の雨量が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{record} has no hourly rain for any station of {table}, so it is not used.</source>
      <translation>{record} には {table} の観測所の時間雨量がないため、使いません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>Station "{named}" is not in {table}, so {station} is used.</source>
      <translation>観測所「{named}」が {table} にないため、{station} を使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>Station {station} has no usable design rain in {table}. Name another station.</source>
      <translation>{table} に観測所 {station} の使える確率雨量がありません。別の観測所を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The nearest rain station, {station}, is {distance:.0f} km away.</source>
      <translation>最寄りの雨量観測所 {station} は {distance:.0f} km 離れています。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>Station "{named}" is not in {table}. Write one of these in the station field: {names}.</source>
      <translation>観測所「{named}」が {table} にありません。station フィールドに次のいずれかを入力してください：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table} has several stations. Write one of these in the station field: {names}.</source>
      <translation>{table} には複数の観測所があります。station フィールドに次のいずれかを入力してください：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table} has hours that overlap at {station}. Keep one row for each hour.</source>
      <translation>{table} の {station} に重複する時間があります。1 時間につき 1 行だけ残してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table}, row {row}: {field} is empty. Fill it in or delete the row.</source>
      <translation>{table} の {row} 行目：{field} が空欄です。入力するか、行を削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table}, row {row} has no rain and is left out.</source>
      <translation>{table} の {row} 行目は雨量がないため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>The {hours:.3g}-hour rain of {station} has only one return period and is left out.</source>
      <translation>{station} の {hours:.3g} 時間雨量は、確率年が 1 つしかないため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table}, row {row}: {field} is {value:g}, but must be above zero. Correct it.</source>
      <translation>{table} の {row} 行目：{field} が {value:g} ですが、0 より大きい値が必要です。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table}, rows {first} and {second} give different rain for the same case. Delete one.</source>
      <translation>{table} の {first} 行目と {second} 行目で、同じ条件の雨量が異なります。一方を削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfall.py" />
      <source>{table}, rows {first} and {second}: the rain must rise with the return period. Correct it.</source>
      <translation>{table} の {first} 行目と {second} 行目：雨量は確率年が大きいほど多くなければなりません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>"{text}" is not a list of return periods above 1 year, such as 10, 50, 100, 1000.</source>
      <translation>「{text}」は、1 年を超える確率年の並び（例：10, 50, 100, 1000）ではありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{table} has no rain. Check its filter and selection.</source>
      <translation>{table} に雨量がありません。フィルタと選択を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>The rain is multiplied by a climate factor of {factor:g}.</source>
      <translation>雨量に降雨量変化倍率 {factor:g} を掛けています。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>Only the yearly maxima are used. Maxima of clock hours are smaller, so they are not mixed in.</source>
      <translation>年最大値の表だけを使います。正時ごとの値から求めた最大値はこれより小さいため、混ぜていません。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>Only the observed record is used. The yearly maxima are fewer, and of another kind.</source>
      <translation>観測記録だけを使います。年最大値の表は年数が少なく、値の種類も異なります。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>Years left out because too much is missing: {years}.</source>
      <translation>欠測が多いため除外した年：{years}。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{year} is left out, but its {rain:g} mm exceeds every year used. Design rain may be low.</source>
      <translation>{year} 年は除外しましたが、その雨量 {rain:g} mm は使用したどの年よりも大きい値です。確率雨量が過小になるおそれがあります。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{table} has {station} in two places. Select the right one, or delete the other.</source>
      <translation>{table} では {station} が 2 か所にあります。正しいほうを選択するか、もう一方を削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{table} has no point for {stations}. Write the same names in its field {field}.</source>
      <translation>{table} に {stations} の位置がありません。{field} フィールドに同じ観測所名を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{table} has no point for {stations}, so only dams that name such a station will use it.</source>
      <translation>{table} に {stations} の位置がないため、この観測所は名前で指定したため池だけに使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{station}, {hours:.3g}-hour rain</source>
      <translation>{station}、{hours:.3g} 時間雨量</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>{series}: {distribution} is fitted to {count} years.</source>
      <translation>{series}：{count} 年分に {distribution} を当てはめました。</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>Jackknife estimate (mm)</source>
      <translation>ジャックナイフ推定値（mm）</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/rainfrequency.py" />
      <source>Jackknife error (mm)</source>
      <translation>ジャックナイフ推定誤差（mm）</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/series_outcomes.py" />
      <source>Lowest pond of the series</source>
      <translation>重ね池の最下流のため池</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/series_outcomes.py" />
      <source>Ponds that fail</source>
      <translation>決壊するため池</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/series_outcomes.py" />
      <source>Number of ponds that fail</source>
      <translation>決壊するため池の数</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/series_outcomes.py" />
      <source>Damage of the worst single pond (JPY)</source>
      <translation>単独で最大のため池の被害額（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/hydrology/series_outcomes.py" />
      <source>Sum of the ponds' damage (JPY)</source>
      <translation>各ため池の被害額の合計（円）</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{field} under Other field names is not a field. Use one of these: {fields}</source>
      <translation>「フィールド名の対応付け」の {field} というフィールドはありません。次のいずれかを使ってください：{fields}</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>The register gives no position.</source>
      <translation>台帳に位置の記載がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table}: the unit of {heading} is unclear. Choose it in this tool's options ({key}).</source>
      <translation>{table}：「{heading}」の単位が分かりません。このツールのパラメータ（{key}）で選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>The register gives no height or no storage.</source>
      <translation>台帳に堤高または総貯水量の記載がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table} has no coordinates. If it should, name them under Other field names: lat=B; lon=L</source>
      <translation>{table} に座標がありません。座標の列がある場合は、「フィールド名の対応付け」に lat=B; lon=L のように入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table}: positions are read from {columns}, in {crs}.</source>
      <translation>{table}：位置は {columns} から読み取りました（{crs}）。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table}: the coordinates are read as decimal degrees, but look like minutes and seconds (34.2839 for 34°28′39″). If they are, tick that option (PACKED_DMS).</source>
      <translation>{table}：座標を十進の度として読みましたが、度分秒のようにも見えます。度分秒であれば、「34.2839 を 34°28′39″ と読む」（PACKED_DMS）にチェックを入れてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table}: columns are read as {pairs}.</source>
      <translation>{table}：列を次のように読み取りました：{pairs}。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{table} has no column for {field}. If it should, name it under Other field names.</source>
      <translation>{table} に {field} の列がありません。該当する列がある場合は、「フィールド名の対応付け」で指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{count:,} dams were read; {flagged:,} are flagged in the imp_flags field.</source>
      <translation>{count:,} か所のため池を読み込みました。うち {flagged:,} か所は、imp_flags フィールドに要確認事項があります。</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>{label} ({flag}): {count:,}. First at {example}</source>
      <translation>{label}（{flag}）：{count:,} か所。最初の例：{example}</translation>
    </message>
    <message>
      <location filename="../engine/study/importdams.py" />
      <source>Many heights do not fit their storage. Check the units in the headings.</source>
      <translation>堤高と総貯水量が整合しないため池が多数あります。見出しの単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/damage.py" />
      <source>{layer} has no cell as deep as {depth:g} m, so there is no damage.</source>
      <translation>{layer} に浸水深 {depth:g} m 以上のセルがないため、被害はありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/damage.py" />
      <source>{layer} reaches {depth:,.0f} m. Check that it holds depths in metres, not levels.</source>
      <translation>{layer} の最大値は {depth:,.0f} m です。水位ではなく浸水深（m）か確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/damage.py" />
      <source>{layer} holds {value:,.0f}, which cannot be a depth in metres. Check that it is the right layer, its unit and its nodata value.</source>
      <translation>{layer} に浸水深（m）としてありえない値 {value:,.0f} があります。正しいレイヤか、また単位と nodata 値を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/damage.py" />
      <source>{layer} lies outside the land use or the statistics. Choose layers of the same area, and check each layer's CRS.</source>
      <translation>{layer} が土地利用または統計の範囲外にあります。同じ地域のレイヤを選び、各レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/columns.py" />
      <source>{layer} has no households, people, offices or employees. Its fields are: {fields}. Check that it is the right layer, or import the e-Stat files first.</source>
      <translation>{layer} に世帯数、人口、事業所数、従業者数がありません（フィールド：{fields}）。正しいレイヤか確認するか、先に e-Stat のファイルを取り込んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/columns.py" />
      <source>{table}, row {row}: {field} is {value:g}, which is not possible. Correct it or empty it.</source>
      <translation>{table} の {row} 行目：{field} の {value:g} はありえない値です。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/index.py" />
      <source>Choose at least one layer of households and business (e-Stat).</source>
      <translation>世帯・事業所統計（e-Stat）のレイヤを 1 つ以上選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/index.py" />
      <source>{layers} has no households or business within the land use {landuse}. Choose layers of the same area, and check each layer's CRS.</source>
      <translation>{layers} には、土地利用 {landuse} の範囲内に世帯も事業所もありません。同じ地域のレイヤを選び、各レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/quantity.py" />
      <source>{field}: some polygons of {used} overlap. Only one is used there; they are not added.</source>
      <translation>{field}：{used} の一部のポリゴンが重なっています。重なる場所では 1 つだけを使い、合算しません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/quantity.py" />
      <source>{field}: {used} is used in place of {unused} where they overlap. They are not added.</source>
      <translation>{field}：重なる場所では {unused} ではなく {used} を使い、合算しません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/shapes.py" />
      <source>{layer} has no polygons. Choose a polygon layer, or import the e-Stat files first.</source>
      <translation>{layer} にポリゴンがありません。ポリゴンレイヤを選ぶか、先に e-Stat のファイルを取り込んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/zones.py" />
      <source>{size:,.0f} m mesh</source>
      <translation>{size:,.0f} m メッシュ</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/zones.py" />
      <source>areas of about {size:,.0f} m</source>
      <translation>約 {size:,.0f} m 四方の地域</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/exposure/zones.py" />
      <source>{layer}: rows without a polygon are left out ({count}).</source>
      <translation>{layer}：ポリゴンのない {count} 行を除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Value of a house by floor area</source>
      <translation>家屋 1 m² あたり評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Floor area of a household</source>
      <translation>1 世帯あたり床面積</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Height of the floor above the ground</source>
      <translation>地盤からの床高</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Value of furniture</source>
      <translation>家庭用品評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Value of cars</source>
      <translation>自動車評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Cost of a day's clean-up</source>
      <translation>1 日あたり清掃労働対価</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Depreciable assets of a farm household</source>
      <translation>農漁家 1 戸あたり償却資産評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Stock of a farm household</source>
      <translation>農漁家 1 戸あたり在庫資産評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Price of rice</source>
      <translation>米の価格</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Price of soy</source>
      <translation>大豆の価格</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Yield of rice</source>
      <translation>水稲の単収</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Yield of soy</source>
      <translation>大豆の単収</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Construction cost of a golf course</source>
      <translation>ゴルフ場の造成費</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Depreciable business assets</source>
      <translation>事業所の償却資産評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Business stock</source>
      <translation>事業所の在庫資産評価額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Added value of a working day</source>
      <translation>1 日あたり付加価値額</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of houses</source>
      <translation>家屋の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of furniture</source>
      <translation>家庭用品の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of depreciable business assets</source>
      <translation>事業所の償却資産の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of business stock</source>
      <translation>事業所の在庫資産の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of depreciable farm assets</source>
      <translation>農漁家の償却資産の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of farm stock</source>
      <translation>農漁家の在庫資産の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Days that business stops</source>
      <translation>営業停止日数</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Days that business runs at half</source>
      <translation>営業停滞日数</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Emergency costs of an office</source>
      <translation>事業所の応急対策費用</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Days of clean-up</source>
      <translation>清掃延日数</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Extra living costs of a household</source>
      <translation>家庭の代替活動等の支出負担単価</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of rice</source>
      <translation>水稲の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of soy</source>
      <translation>大豆の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of fields and golf courses</source>
      <translation>農地・ゴルフ場の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Damage rate of cars</source>
      <translation>自動車の被害率</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Row {row} gives another value for the same figure. Keep one of the two.</source>
      <translation>{row} 行目に同じ項目の別の値があります。どちらか一方だけを残してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>Figures replaced from {table}: {count}.</source>
      <translation>{table} で {count} 件の値を置き換えました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{table} is in a newer price format than this version reads. Update the plugin.</source>
      <translation>{table} は、このバージョンでは読めない新しい形式の単価表です。プラグインを更新してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>"{item}" is not an item of the price table. Copy its name from the template.</source>
      <translation>「{item}」は単価表の項目にありません。項目名はひな形からコピーしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{item} must be given in {unit}. Convert the value and correct the unit.</source>
      <translation>{item} の単位は {unit} です。値を換算し、単位を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{item} cannot be negative.</source>
      <translation>{item} に負の値は使えません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{item} must lie between 0 and 1. Write 25 % as 0.25.</source>
      <translation>{item} は 0～1 の値にしてください。25 % なら 0.25 と入力します。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{item} is {value:,.10g}, far from the usual {usual:,.10g} {unit}. Check its unit.</source>
      <translation>{item} が {value:,.10g} で、通常の {usual:,.10g} {unit} とかけ離れています。単位を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/price_table.py" />
      <source>{item} has no such edition, key or band. Editions: {editions}. Keys: {keys}. Bands: {bands}.</source>
      <translation>{item} に該当する edition、key、band がありません。edition：{editions}。key：{keys}。band：{bands}。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Houses</source>
      <translation>家屋</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Furniture</source>
      <translation>家庭用品</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Cars</source>
      <translation>自動車</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Clean-up and extra living costs</source>
      <translation>清掃・代替活動費</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Depreciable assets</source>
      <translation>償却資産</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Stock</source>
      <translation>在庫資産</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Stoppage of business</source>
      <translation>営業停止損失</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Emergency costs</source>
      <translation>応急対策費用</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Rice</source>
      <translation>水稲</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Other crops (as soy)</source>
      <translation>その他の作物（大豆で代表）</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Golf courses</source>
      <translation>ゴルフ場</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Assets of farm households</source>
      <translation>農漁家の資産</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Homes</source>
      <translation>家屋・家庭</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Business</source>
      <translation>事業所</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Farms</source>
      <translation>農業</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Not priced: no data.</source>
      <translation>データがないため未算定です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>Partial: no data for {area:,.0f} m² of the flood.</source>
      <translation>浸水区域のうち {area:,.0f} m² はデータがなく、未算定です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: the statistics give no households, so homes are not priced.</source>
      <translation>合計に未算定分があります。統計に世帯数がないため、家屋・家庭の被害額を含みません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: without an economic census, business is not priced.</source>
      <translation>合計に未算定分があります。経済センサスがないため、事業所の被害額を含みません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: the statistics have no field {field}.</source>
      <translation>合計に未算定分があります。統計に {field} フィールドがありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: {area:,.0f} m² of the flood lie outside the cover of the business statistics.</source>
      <translation>合計に未算定分があります。浸水区域のうち {area:,.0f} m² が事業所統計の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: {area:,.0f} m² of the flood lie outside the cover of the land use.</source>
      <translation>合計に未算定分があります。浸水区域のうち {area:,.0f} m² が土地利用の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: {area:,.0f} m² of the flood lie outside the cover of the census.</source>
      <translation>合計に未算定分があります。浸水区域のうち {area:,.0f} m² が国勢調査の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: {area:,.0f} m² of the flood lie outside the cover of the farm statistics.</source>
      <translation>合計に未算定分があります。浸水区域のうち {area:,.0f} m² が農漁家の統計の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The total is partial: {area:,.0f} m² of golf course are flooded. Enter its cost to price it.</source>
      <translation>合計に未算定分があります。ゴルフ場が {area:,.0f} m² 浸水します。算定するには造成費を入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>No layer names the prefecture, so the national mean house value is used.</source>
      <translation>都道府県の分かるレイヤがないため、家屋評価額は全国平均を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>The count of people is partial: it is unknown for {area:,.0f} m² of the flood.</source>
      <translation>人口に未集計分があります。浸水区域のうち {area:,.0f} m² の人口が不明です。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>{count:,.1f} employees have no priced industry and are priced as other services.</source>
      <translation>従業者 {count:,.1f} 人は単価のある産業に分類できないため、その他のサービス業として算定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>{count:,.1f} households are placed roughly: part of their area has no land use.</source>
      <translation>{count:,.1f} 世帯は、区画の一部に土地利用のデータがないため、概略の位置に配分しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/priced_flood.py" />
      <source>{area:,.0f} m² of flooded building land have no row in the census and count as uninhabited.</source>
      <translation>浸水する建物用地のうち {area:,.0f} m² は国勢調査に該当する行がないため、居住者なしとしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing.py" />
      <source>Entered by you</source>
      <translation>利用者の入力値</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing.py" />
      <source>Indexing the statistics and the land use</source>
      <translation>統計と土地利用の索引を作成しています</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing.py" />
      <source>No layer names the prefecture. Choose it, to use its own house value.</source>
      <translation>都道府県の分かるレイヤがありません。その都道府県の家屋評価額を使うには、「都道府県」を選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>National mean</source>
      <translation>全国平均</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>{prefecture} (houses at {value:,.0f} JPY/m²)</source>
      <translation>{prefecture}（家屋評価額 {value:,.0f} 円/m²）</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Price year of houses</source>
      <translation>家屋評価額の年次</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Least days under water</source>
      <translation>冠水日数（区分の下限）</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Statistics: {field}</source>
      <translation>統計：{field}</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Taken from the other edition</source>
      <translation>もう一方の版から流用した値</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Your own figures: {source}</source>
      <translation>独自の値：{source}</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Defaults that were not checked against a source</source>
      <translation>出典と照合していない既定値</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Assumed</source>
      <translation>仮定値</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>Mean of the prefectures</source>
      <translation>都道府県の平均</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>{source}, from a transcription</source>
      <translation>{source}［転載資料による］</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>MAFF normal yield</source>
      <translation>農林水産省 平年収量</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>MLIT asset unit prices (June 2025)</source>
      <translation>国土交通省「各種資産評価単価及びデフレーター」（2025 年 6 月）</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>MLIT flood control economic survey manual (July 2025)</source>
      <translation>国土交通省「治水経済調査マニュアル（案）」（2025 年 7 月）</translation>
    </message>
    <message>
      <location filename="../engine/study/losses/pricing_basis.py" />
      <source>MLIT River Bureau release (November 2000); seven groups mapped to divisions</source>
      <translation>建設省（現 国土交通省）河川局の公表資料（2000 年 11 月）の 7 区分を産業大分類に対応付け</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>Overflow</source>
      <translation>越流</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>Slip</source>
      <translation>すべり</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>Liquefaction</source>
      <translation>液状化</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>Earthquake deformation or sliding</source>
      <translation>地震時の変形・すべり</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>Given by the user</source>
      <translation>利用者の入力値</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>{table} has no failure probability. Run a probability tool first, such as overflow, or add the field p_fail.</source>
      <translation>{table} に決壊確率がありません。先に「越流の確率」などのツールを実行するか、p_fail フィールドを追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>{table} has no damage. Simulate the breaches first, or add the field damage_jpy.</source>
      <translation>{table} に被害額がありません。先に決壊氾濫解析を実行するか、damage_jpy フィールドを追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>The dam has no failure probability, so its risk is unknown.</source>
      <translation>決壊確率がないため、年期待被害額は不明です。</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>{field} is {value:g}, but a probability lies between 0 and 1. Correct it.</source>
      <translation>{field} が {value:g} ですが、確率は 0～1 の値です。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>The dam has no damage figure, so its risk is unknown.</source>
      <translation>被害額がないため、年期待被害額は不明です。</translation>
    </message>
    <message>
      <location filename="../engine/study/modes.py" />
      <source>No dam of {table} has both a probability and a damage. The first: {reason}</source>
      <translation>{table} に、確率と被害額の両方があるため池がありません。最初の例：{reason}</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>Storage (1,000 m³)</source>
      <translation>総貯水量（千m³）</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The response surface was fitted on {count:,} dams: r² {r2:.2f}, leave-one-out {q2:.2f}.</source>
      <translation>{count:,} か所のため池に応答曲面を当てはめました：r² {r2:.2f}、交差検証の r² {q2:.2f}。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>Its flood route lies outside the cover of the business statistics.</source>
      <translation>流下経路が事業所統計の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>It is left out of the fit. {reason}</source>
      <translation>当てはめから除外しました。{reason}</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>Without an economic census, the prediction may leave out business.</source>
      <translation>経済センサスがないため、予測値に事業所の被害が含まれないことがあります。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The damage is predicted by the response surface, not simulated.</source>
      <translation>被害額は氾濫解析によらない、応答曲面法の予測値です。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The prediction was negative and is set to 0.</source>
      <translation>予測値が負のため、0 としました。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>Outside the fitted range: {factors}.</source>
      <translation>当てはめの範囲外です：{factors}。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The fit rests on only {count} dams. Simulate at least {advised}.</source>
      <translation>当てはめに使ったため池は {count} か所だけです。{advised} か所以上を氾濫解析してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The fit cannot be checked, because part of it rests on one site. Simulate more dams.</source>
      <translation>当てはめの一部が 1 地点だけで決まるため、精度を検証できません。氾濫解析するため池を増やしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The surface predicts poorly (leave-one-out {q2:.2f}). Simulate the dams that matter.</source>
      <translation>応答曲面の予測精度が低めです（交差検証の r² {q2:.2f}）。重要なため池は氾濫解析してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/responsesurface.py" />
      <source>The statistics give no employees along the routes, so the fit has four factors.</source>
      <translation>統計に経路沿いの従業者数がないため、4 つの説明変数で当てはめました。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>The response surface needs households. Add a census layer to the statistics.</source>
      <translation>応答曲面法には世帯数が必要です。統計に国勢調査のレイヤを加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>Tracing the flood routes</source>
      <translation>流下経路を追跡しています</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>The flood route leaves the DEM after {length:,.0f} m. Extend the DEM.</source>
      <translation>流下経路が {length:,.0f} m で DEM の外に出ます。DEM の範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>Its flood route lies outside the cover of the census. Extend the statistics.</source>
      <translation>流下経路が国勢調査の範囲外です。統計の範囲を広げてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>Part of its flood route lies outside the cover of the census.</source>
      <translation>流下経路の一部が国勢調査の範囲外です。</translation>
    </message>
    <message>
      <location filename="../engine/study/prediction/surface_factors.py" />
      <source>No building land lies along its flood route, so the height of all land is used.</source>
      <translation>流下経路沿いに建物用地がないため、すべての土地の比高を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/facilities.py" />
      <source>Row {row}</source>
      <translation>{row} 行目</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/feature_cells.py" />
      <source>{layer} has no buildings or sites with a position. Choose a point or polygon layer.</source>
      <translation>{layer} に位置のある建物や敷地がありません。ポイントまたはポリゴンのレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/feature_cells.py" />
      <source>{layer}: {count:,} rows without a position or over 5 km across are left out: {rows}</source>
      <translation>{layer}：位置がないか、差し渡しが 5 km を超える {count:,} 行を除外しました：{rows}</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/hazardmap.py" />
      <source>{folder} holds no flood of these dams. Choose the dams and the study of the same run.</source>
      <translation>{folder} にこれらのため池の解析結果がありません。同じ実行のため池と解析フォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/hazardmap.py" />
      <source>The study holds no flood of {count:,} dams, so they get no map: {dams}</source>
      <translation>次の {count:,} か所は解析結果がないため、図を作成しません：{dams}</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/hazardmap.py" />
      <source>Its flood wets no ground.</source>
      <translation>浸水する土地がありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>Choose the land use or a building layer, to show where the homes are.</source>
      <translation>住宅等の位置を知るため、土地利用または建物のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>No dam of {table} is in the study folder. Choose the layer that was simulated.</source>
      <translation>{table} のため池が解析フォルダにありません。氾濫解析に使ったレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>The dam has no flood in the study folder. Simulate its breach first.</source>
      <translation>このため池の結果が解析フォルダにありません。先に決壊氾濫解析を実行してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>Measured from the embankment, a criterion would be met. Give the pond's outline.</source>
      <translation>堤体から測ると基準に該当します。池の外形を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>{field} is "{value}". Write 1 or 0, or leave it empty.</source>
      <translation>{field} が「{value}」です。1 か 0 を入力するか、空欄にしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>Criteria {numbers} cannot be told: the flood goes beyond the simulation or the data on homes.</source>
      <translation>浸水が解析範囲または住宅等のデータの範囲を超えるため、基準 {numbers} は判定できません。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/legalscreening.py" />
      <source>Its flood includes those of the ponds that fail with it.</source>
      <translation>浸水区域には、連鎖して決壊するため池の分も含みます。</translation>
    </message>
    <message>
      <location filename="../engine/study/residents/pond_outlines.py" />
      <source>{layer} has no polygons. Choose the ponds' outlines.</source>
      <translation>{layer} にポリゴンがありません。池の外形のレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>No segment is in these sections of the damage table: {names}.</source>
      <translation>被害額の表の次の区間には、小区間がありません：{names}。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>{count} segments of this branch could not be assessed, so its probabilities are incomplete.</source>
      <translation>この河川の {count} 個の小区間を評価できなかったため、確率は不完全です。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>crest_sd is large. Bridges and other high spots in the survey make the probability too high.</source>
      <translation>crest_sd が大きな値です。測量値に橋などの高い箇所が含まれると、確率が過大になります。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>No trial failed, which means a probability under {bound:.1g} in each flood, not zero.</source>
      <translation>破堤した試行はありません。これは確率が 0 ではなく、洪水 1 回あたり {bound:.1g} 未満であることを表します。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>Few trials decide the yearly probability. Use more trials, or the exact method.</source>
      <translation>年確率が少数の試行で決まっています。試行回数を増やすか、厳密な積分を使ってください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>order or kp_km is missing, so the layer's rows are taken to run downstream.</source>
      <translation>order または kp_km がないため、レイヤの行が上流から順に並んでいるものとしました。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>The section's segments differ in damage_jpy, so the largest is used.</source>
      <translation>区間内の小区間で damage_jpy が異なるため、最大値を使います。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>The bank can fail at the smallest discharge, {discharge:g} m³/s. Add smaller floods.</source>
      <translation>最小の流量 {discharge:g} m³/s でも破堤の可能性があります。より小さい洪水を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee.py" />
      <source>Floods above the largest discharge, {discharge:g} m³/s, matter here. Add larger floods.</source>
      <translation>最大の流量 {discharge:g} m³/s を超える洪水も結果に影響します。より大きい洪水を加えてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>The crest lies below the river bed of the rating curve. Check crest_m and the sign of rating_b.</source>
      <translation>天端が H-Q 式の河床より低くなっています。crest_m と、rating_b の符号を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>{field} is empty. Fill it in.</source>
      <translation>{field} が空欄です。入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>cover is "{value}". Write good, average, poor or bare.</source>
      <translation>cover が「{value}」です。good、average、poor、bare のいずれかを入力してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>A larger flood cannot be more likely. Correct the row.</source>
      <translation>大きい洪水ほど確率が高くなることはありません。この行を修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>Each branch and climate needs two or more discharges.</source>
      <translation>河川と気候条件の組ごとに、2 つ以上の流量が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>A flood needs three or more times, and some discharge.</source>
      <translation>洪水波形には、3 つ以上の時刻と 0 より大きい流量が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>{table} has {count} floods near the target peak, but three classes need {least}. Add floods, or change the target.</source>
      <translation>{table} にはピーク流量が目安に近い洪水が {count} 個ありますが、3 つに分類するには {least} 個必要です。洪水を加えるか、目安を変えてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>The discharge that sorts floods by duration must be below their peak of {peak:g} m³/s.</source>
      <translation>洪水を継続時間で分類する基準流量は、ピーク流量 {peak:g} m³/s より小さくしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>This section has a damage already. Keep one row for it.</source>
      <translation>この区間の被害額はすでにあります。1 行だけ残してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_inputs.py" />
      <source>{table} has no rows for the branch "{branch}". Add them.</source>
      <translation>{table} に河川「{branch}」の行がありません。追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>All three uncertain</source>
      <translation>3 要因すべてが不確実</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Only the water level uncertain</source>
      <translation>水位のみ不確実</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Only the crest level uncertain</source>
      <translation>天端高のみ不確実</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Only the grass uncertain</source>
      <translation>植生のみ不確実</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Nothing uncertain</source>
      <translation>不確実性なし</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Shortest 20 % of floods</source>
      <translation>短い洪水（20 %）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Middle 60 % of floods</source>
      <translation>中程度の洪水（60 %）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Longest 20 % of floods</source>
      <translation>長い洪水（20 %）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Yearly probability: this section, by itself</source>
      <translation>年確率：この区間（単独）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Yearly probability: this section, and none upstream</source>
      <translation>年確率：この区間（上流で破堤なし）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Risk of the section (JPY a year)</source>
      <translation>区間の年期待被害額（円/年）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Yearly probability: anywhere on the branch</source>
      <translation>年確率：河川のいずれかの地点</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Lower bound: all segments fail together</source>
      <translation>下限：全小区間が同時に破堤</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Upper bound: all segments independent</source>
      <translation>上限：全小区間が独立</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Yearly probability: this segment, by itself</source>
      <translation>年確率：この小区間（単独）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Yearly probability ({name})</source>
      <translation>年確率（{name}）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Risk, JPY a year ({name})</source>
      <translation>年期待被害額（円/年、{name}）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Peak water level (m)</source>
      <translation>ピーク水位（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>Standard error</source>
      <translation>標準誤差</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>This section, by itself</source>
      <translation>この区間（単独）</translation>
    </message>
    <message>
      <location filename="../engine/study/river/levee_tables.py" />
      <source>This section, and none upstream</source>
      <translation>この区間（上流で破堤なし）</translation>
    </message>
    <message>
      <location filename="../engine/study/screening.py" />
      <source>Screening simulated {count:,} of {total:,} dams. The maps show only those.</source>
      <translation>スクリーニングで {total:,} か所中 {count:,} か所を氾濫解析しました。地図にはその分だけを示します。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Gauge</source>
      <translation>観測点</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Time (s)</source>
      <translation>時間（秒）</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Water level (m)</source>
      <translation>水位（m）</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Speed (m/s)</source>
      <translation>流速（m/s）</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Eastward velocity (m/s)</source>
      <translation>東向きの流速（m/s）</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Northward velocity (m/s)</source>
      <translation>北向きの流速（m/s）</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>No water enters in this time. Check the initial depth, hydrograph and duration.</source>
      <translation>計算時間内に水が入りません。初期水深、ハイドログラフ、計算時間を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Inflow points and a hydrograph go together. Give both, or neither.</source>
      <translation>流入点とハイドログラフは組で使います。両方を指定するか、両方とも外してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>There is no water. Give an initial depth, or inflow points and a hydrograph.</source>
      <translation>水の条件がありません。初期水深か、流入点とハイドログラフを指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>The hydrograph ends at {time:g} s while still flowing. No water enters after that.</source>
      <translation>ハイドログラフは流量のあるまま {time:g} 秒で終わっています。それ以降の流入はありません。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>The series would have over {rows:,} rows. Choose a longer gauge interval.</source>
      <translation>時系列が {rows:,} 行を超えます。観測点の記録間隔を長くしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>Flooded area: {area:,.6g} ha. Water supplied: {supplied:,.1f} m³, of which {stored:,.1f} m³ is still on the ground.</source>
      <translation>浸水面積：{area:,.6g} ha。供給水量：{supplied:,.1f} m³（うち地表に残る水量 {stored:,.1f} m³）。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood.py" />
      <source>{volume:,.1f} m³ ({share:.1f} %) flowed off the DEM's edge or into its nodata. The flood beyond is not mapped.</source>
      <translation>{volume:,.1f} m³（{share:.1f} %）が DEM の外または nodata へ流出しました。その先の浸水は地図に表れません。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{table}, row {row}: {field} cannot be negative. Correct it.</source>
      <translation>{table} の {row} 行目：{field} に負の値は使えません。修正してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{table}, row {row}: the time goes back. Put the rows in order of time.</source>
      <translation>{table} の {row} 行目：時刻が戻っています。行を時刻順に並べてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{table} needs at least two rows with different times: the inflow's start and its end.</source>
      <translation>{table} には、時刻の異なる行が 2 行以上（流入の開始と終了）必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{layer} has no points. Choose a point layer.</source>
      <translation>{layer} にポイントがありません。ポイントレイヤを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{table}, row {row} is not a point. Give it a position or delete it.</source>
      <translation>{table} の {row} 行目はポイントではありません。位置を与えるか、削除してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{table}, row {row} lies where the DEM has no ground. Move the point, or check the layer's CRS.</source>
      <translation>{table} の {row} 行目の位置に DEM の標高がありません。点を移動するか、レイヤの CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{raster} holds negative depths, down to {depth:g} m. Give the depth of water, with 0 or nodata on dry land.</source>
      <translation>{raster} に負の水深（最小 {depth:g} m）があります。水のない場所を 0 または nodata とした水深を指定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_inputs.py" />
      <source>{cells:,} wet cells of {raster} lie where the DEM has no ground, and were left out.</source>
      <translation>{raster} の水のあるセルのうち {cells:,} 個は、DEM の標高がないため除外しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_terrain.py" />
      <source>{raster} holds values outside 0 to 1, so it is not Manning's n. Check the layer.</source>
      <translation>{raster} には 0～1 の範囲外の値があり、マニングの粗度係数ではありません。レイヤを確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_terrain.py" />
      <source>{layer} does not overlap the DEM. Check both layers and their CRS.</source>
      <translation>{layer} が DEM と重なりません。両方のレイヤとその CRS を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_terrain.py" />
      <source>The DEM is in degrees. The flood runs on cells of {cell:g} m in {crs}.</source>
      <translation>DEM は経緯度です。{crs} の {cell:g} m のセルで氾濫解析します。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_terrain.py" />
      <source>The cells of {raster} measure {cell:g} m. If the DEM is in degrees, set its CRS in the layer's properties.</source>
      <translation>{raster} のセルサイズは {cell:g} m です。DEM が経緯度の場合は、レイヤのプロパティで CRS を設定してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/single_flood/flood_terrain.py" />
      <source>The flood runs on cells of {cell:.4g} m.</source>
      <translation>{cell:.4g} m のセルで氾濫解析します。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>Default soil is assumed in zone {zone}: {values}.</source>
      <translation>ゾーン {zone} に既定の土質を仮定しました：{values}。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>Default soil is assumed: {values}.</source>
      <translation>既定の土質を仮定しました：{values}。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>A standard section is assumed: {values}.</source>
      <translation>標準断面を仮定しました：{values}。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>The surveyed surface must rise from the pond's bed to the crest and fall again.</source>
      <translation>実測断面の地表面は、池底から堤頂まで上がり、再び下がる形でなければなりません。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>The surveyed section is used.</source>
      <translation>実測断面を使いました。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/embankment.py" />
      <source>The surveyed section is {surveyed:.1f} m high, but the register says {registered:.1f} m.</source>
      <translation>実測断面の高さは {surveyed:.1f} m ですが、台帳の堤高は {registered:.1f} m です。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>The default soil needs a cohesion or a friction angle.</source>
      <translation>既定の土質には、粘着力か内部摩擦角が必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>Slip is not assessed without c_kpa and phi_deg.</source>
      <translation>c_kpa と phi_deg がないため、すべりは評価していません。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>The weak case has no result. {reason}</source>
      <translation>軟弱な土質の場合の結果はありません。{reason}</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>On weak soil the slope would slide in the {years:g}-year rain. Survey the soil.</source>
      <translation>軟弱な土質であれば、{years:g} 年確率降雨ですべりが生じます。土質を調査してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>With no catchment area or pond size, the pond is assumed to stand at the crest while it rains.</source>
      <translation>流域面積または池の規模が不明なため、降雨中の貯水位は堤頂にあると仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>Rain beyond {years:g} years is extrapolated.</source>
      <translation>{years:g} 年を超える確率年の雨量は外挿値です。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>The spillway is unknown, so the pond is assumed to have none.</source>
      <translation>洪水吐が不明なため、洪水吐はないものと仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>The pond overtops in the {years:g}-year rain. The slip result leaves out the erosion.</source>
      <translation>{years:g} 年確率降雨で越流します。すべりの結果に越流による侵食は含みません。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>An earthquake with seismic coefficient {kh:g} is assumed to strike during the rain.</source>
      <translation>降雨中に水平震度 {kh:g} の地震が起こると仮定しました。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip.py" />
      <source>The safety factor is below 1 even before the rain. Check the soil and the section.</source>
      <translation>降雨前でも安全率が 1 未満です。土質と断面を確認してください。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip_settings.py" />
      <source>Loam</source>
      <translation>壌土（ローム）</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip_settings.py" />
      <source>Sandy loam</source>
      <translation>砂壌土（砂質ローム）</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/slip_settings.py" />
      <source>Clay loam</source>
      <translation>埴壌土（粘土質ローム）</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/surveyed_sections.py" />
      <source>{table} has sections for ids that are not among the dams: {ids}</source>
      <translation>{table} に、対応するため池のない ID の断面があります：{ids}</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/surveyed_sections.py" />
      <source>{table} needs three or more surface points for this dam.</source>
      <translation>{table} には、このため池の地表面の点が 3 つ以上必要です。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/surveyed_sections.py" />
      <source>{table}, row {row}: the surface turns back. List its points from the pond to downstream.</source>
      <translation>{table} の {row} 行目：地表面が逆戻りしています。点を池側から下流側へ順に並べてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/surveyed_sections.py" />
      <source>{table}, row {row}: {field} differs from an earlier row of the same zone.</source>
      <translation>{table} の {row} 行目：{field} が同じゾーンの前の行と異なります。</translation>
    </message>
    <message>
      <location filename="../engine/study/stability/surveyed_sections.py" />
      <source>{table}, row {row}: retention must be loam, sandy loam or clay loam.</source>
      <translation>{table} の {row} 行目：retention は loam、sandy loam、clay loam のいずれかにしてください。</translation>
    </message>
    <message>
      <location filename="../engine/study/store/folder.py" />
      <source>The study folder {folder} was written by a newer Tameike Risk (format {found}; this one reads up to {known}). Update the plugin, or choose another folder.</source>
      <translation>解析フォルダ {folder} は、より新しい「ため池リスク評価」で作成されています（形式 {found}、このバージョンは {known} まで対応）。プラグインを更新するか、別のフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/store/folder.py" />
      <source>{folder} is not a study folder. Choose the one that a breach or assessment run wrote.</source>
      <translation>{folder} は解析フォルダではありません。決壊氾濫解析または一括評価で作成したフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/store/folder.py" />
      <source>The run in {folder} did not finish. Run it again; it goes on where it stopped.</source>
      <translation>{folder} の解析は完了していません。再実行すると、続きから再開します。</translation>
    </message>
    <message>
      <location filename="../engine/study/store/lock.py" />
      <source>Another run is using the study folder {folder}. Wait for it, or choose another.</source>
      <translation>解析フォルダ {folder} は別の処理が使用中です。終了を待つか、別のフォルダを選んでください。</translation>
    </message>
    <message>
      <location filename="../engine/study/store/study_dams.py" />
      <source>Its size differs from that in the study folder. Run the breach simulation again.</source>
      <translation>ため池の規模が解析フォルダの値と異なります。決壊氾濫解析をやり直してください。</translation>
    </message>
    <message>
      <location filename="../engine/table.py" />
      <source>{table} has no field {field}. Its fields are: {fields}. Check that it is the right layer, or add the field.</source>
      <translation>{table} に {field} フィールドがありません（フィールド：{fields}）。正しいレイヤか確認するか、フィールドを追加してください。</translation>
    </message>
    <message>
      <location filename="../engine/table.py" />
      <source>{table}, row {row}: {field} is "{value}", which is not a number. Correct it.</source>
      <translation>{table} の {row} 行目：{field} の「{value}」は数値ではありません。修正してください。</translation>
    </message>
  </context>
</TS>
