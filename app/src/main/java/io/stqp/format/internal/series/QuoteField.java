package io.stqp.format.internal.series;

import io.stqp.format.internal.text.Labels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of a quote, with the headings that vendors give them. */
enum QuoteField {
  ADJUSTED_CLOSE(
      "totalreturnindex adjclose adjustmentclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice adjclosingprice adjcloseprice"
          + " closeajuste 调整收盘价 調整後終値 수정종가"),
  CLOSE(
      "close schlusspreis 收盘close preciocierre kurszamkniecia clspric settle settlement closelast closeprice closingprice closing pxlast pxclose trpriceclose priceclose prccd prccm"
          + " schluss schlusskurs cloture dernier cierre ultimo fechamento chiusura slot slotkoers zamkniecie"
          + " zuletzt ostatnio slutkurs stangningskurs kapanis simdi закрытие 收盘 收盘价 收盤 收盤價 終値 종가"),
  PRICE(
      "price prices last lastprice prc kurs preis cours prix precio preco prezzo koers cena цена 价格"),

  NAV(
      "nav unitprice andelsvarde navpershare netassetvalue navprice rucknahmepreis rucknahmekurs vl vlquota valeurliquidative 单位净值 基準価額"),

  /** A price, or a word in an asset's name. */
  LEVEL("value level mid px rate indexlevel"),
  RETURN(
      "ret rateofreturn return returns dailyreturn monthlyreturn totalreturn rendite rendement retorno 收益率"),
  PERCENT_CHANGE("pctchg pctchange changepct changepercent percentchange 涨跌幅"),
  CHANGE("change chg netchange var variation veranderung zmiana retx logreturn logret 涨跌额 前日比"),
  VOLUME(
      "volume vol adjvolume pxvolume turnover amount volumen umsatz stuck stucke wolumen volumi hacim"
          + " объем 成交量 成交额 出来高 거래량"),
  OTHER(
      "open 开盘open 最高high 最低low units unitsheld quantity balance abrir max min aum fundsize high low bid ask offer exdividends totalnetassets netassets marketvalue divyield dividendyield"
          + " ausgabepreis 累计净值 純資産総額 openprice highprice lowprice adjopen adjhigh adjlow pxopen pxhigh pxlow"
          + " pxbid pxask prevclose previousclose preclose vwap wap openint openinterest dividend dividends"
          + " dividendamount divcash stocksplits split splitfactor splitcoefficient capitalgains marketcap"
          + " shares sharesoutstanding trades eroffnung eroffn erster hoch tief tageshoch tagestief ouverture"
          + " ouv haut bas plushaut plusbas apertura maximo minimo abertura maxima minima massimo hoog laag"
          + " otwarcie najwyzszy najnizszy acilis yuksek dusuk открытие откр макс мин 开盘 开盘价 最高 最高价"
          + " 最低 最低价 開盤 開盤價 最高價 最低價 始値 高値 安値 시가 고가 저가");

  private static final Pattern UNIT =
      Pattern.compile("(?<=\\S) *([(（][^)）]*[)）]|\\[[^]]*])$|^\\d\\. |\\.\\d+$");
  private static final Pattern ADJUSTED =
      Pattern.compile(
          "^(adjusted|adj|bereinigter|berichtigter)|(adjusted|adj|(ajus|aggiust|rettif|berein)[a-z]{0,5})$");
  private static final Map<String, QuoteField> BY_WORD = byWord();

  private final String words;

  QuoteField(String words) {
    this.words = words;
  }

  /** Returns the field that a whole heading names, as in "Adj. Close (USD)", or null. */
  static @Nullable QuoteField named(String heading) {
    if (!heading.isEmpty()
        && "+±Δ%".indexOf(heading.charAt(0)) >= 0
        && heading.matches("\\+ ?/ ?[-−].*|[±Δ].*|%")) {
      return heading.contains("%") ? PERCENT_CHANGE : CHANGE;
    }
    String word = word(heading);
    QuoteField field = BY_WORD.get(word);
    if (field == null && word.length() > 6) {
      QuoteField unadjusted = BY_WORD.get(ADJUSTED.matcher(word).replaceFirst(""));
      return unadjusted == CLOSE || unadjusted == PRICE ? ADJUSTED_CLOSE : null;
    }
    return field == CHANGE && heading.contains("%") ? PERCENT_CHANGE : field;
  }

  /** Returns a heading without its unit, in the form in which headings are compared. */
  static String word(String heading) {
    if (heading.indexOf('.') < 0
        && !heading.endsWith(")")
        && !heading.endsWith("]")
        && !heading.endsWith("）")) {
      return Labels.fold(heading);
    }
    return Labels.fold(
        heading.matches("(?i).*\\(adj\\w*\\.?\\)")
            ? heading
            : UNIT.matcher(heading).replaceAll(""));
  }

  /** Lists the fields that can serve as an asset's values, best first. */
  static List<QuoteField> wanted(SeriesKind kind) {
    return kind == SeriesKind.PRICES
        ? List.of(ADJUSTED_CLOSE, CLOSE, PRICE, NAV, LEVEL)
        : List.of(RETURN, PERCENT_CHANGE, ADJUSTED_CLOSE, CLOSE, PRICE, NAV, LEVEL);
  }

  private static Map<String, QuoteField> byWord() {
    Map<String, QuoteField> fields = new HashMap<>();
    for (QuoteField field : values()) {
      Headings.words(field.words).forEach(word -> fields.put(word, field));
    }
    return fields;
  }
}
